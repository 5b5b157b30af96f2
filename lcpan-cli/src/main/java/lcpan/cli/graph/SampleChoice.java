package lcpan.cli.graph;

import java.nio.file.Path;
import java.util.List;
import lcpan.cli.shell.RunOptions;
import lcpan.core.internal.io.input.Input;
import lcpan.core.internal.io.input.LineBlocks;
import lcpan.core.internal.io.text.MessageText;
import lcpan.graph.internal.format.bgzf.Libdeflate;
import org.jspecify.annotations.Nullable;

/** Reads the values of {@code --samples} and {@code --unphased}, for every command that takes them. */
final class SampleChoice {
    static final String ALL = "all";

    private SampleChoice() {}

    /** The file that lists the samples, if the value names one. */
    static List<Input> inputs(@Nullable String samples) {
        return samples != null && samples.startsWith("@")
                ? List.of(Libdeflate.input(Path.of(samples.substring(1))))
                : List.of();
    }

    /** The names in a value other than {@link #ALL}. */
    static List<String> names(String samples, RunOptions run) {
        List<Input> file = inputs(samples);
        List<String> listed = file.isEmpty() ? List.of(samples.split(",", -1)) : LineBlocks.readAll(file.get(0));
        List<String> names = listed.stream()
                .map(String::strip)
                .filter(name -> !name.isEmpty() && !name.startsWith("#"))
                .toList();
        if (names.isEmpty()) {
            throw run.badUsage("--samples names no sample.");
        }
        return names;
    }

    static boolean acceptsUnphased(String unphased, RunOptions run) {
        if (!unphased.equalsIgnoreCase("as-written") && !unphased.equalsIgnoreCase("error")) {
            throw run.badUsage("--unphased takes error or as-written, not " + MessageText.quoted(unphased) + ".");
        }
        return unphased.equalsIgnoreCase("as-written");
    }
}
