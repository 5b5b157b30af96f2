package lcpan.graph.internal.settings;

import java.util.Collection;
import java.util.List;

/**
 * The samples whose genotypes a user wants.
 *
 * @param names the samples that the user listed
 * @param allOthers whether the listed samples are left out, and all the others are wanted
 */
public record SampleChoice(List<String> names, boolean allOthers) {
    public static final SampleChoice NONE = only(List.of());
    public static final SampleChoice ALL = allExcept(List.of());

    public static SampleChoice only(Collection<String> names) {
        return new SampleChoice(List.copyOf(names), false);
    }

    public static SampleChoice allExcept(Collection<String> names) {
        return new SampleChoice(List.copyOf(names), true);
    }

    /** Whether any genotypes are read. */
    public boolean wantsAny() {
        return allOthers || !names.isEmpty();
    }
}
