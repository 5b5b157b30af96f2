package lcpan.graph.internal.format.gfa.write;

import lcpan.graph.internal.settings.Settings;
import org.jspecify.annotations.Nullable;

/**
 * The dialect of GFA that is written.
 *
 * @param rgfa whether segments and links carry rGFA's tags
 * @param walks whether a path with a sample is a W line, and not a P line with a PanSN name
 * @param referenceSample the sample that the header names as the reference, if any
 */
public record GfaSettings(
        boolean rgfa, boolean walks, @Nullable String referenceSample) {
    public static GfaSettings of(Settings settings) {
        return new GfaSettings(
                settings.get(Settings.RGFA),
                settings.get(Settings.WALK_LINES),
                settings.get(Settings.REFERENCE_SAMPLE).orElse(null));
    }
}
