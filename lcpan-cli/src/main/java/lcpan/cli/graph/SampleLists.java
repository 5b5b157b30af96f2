package lcpan.cli.graph;

import java.nio.file.Path;
import java.util.List;
import lcpan.cli.shell.RunOptions;
import lcpan.core.internal.io.input.Input;
import lcpan.core.internal.io.input.LineBlocks;
import lcpan.core.internal.io.text.MessageText;
import lcpan.graph.GraphBuilder;
import lcpan.graph.internal.format.bgzf.Libdeflate;
import org.jspecify.annotations.Nullable;

/** Reads the values of {@code --samples}, {@code --cover-samples} and {@code --unphased}, for every command. */
final class SampleLists {
    static final String LABEL = "all|[^]NAME,...|[^]@FILE";

    private SampleLists() {}

    /** The file that lists the samples, if the value names one. */
    static List<Input> inputs(@Nullable String value) {
        String list = value == null ? "" : withoutCaret(value);
        return list.startsWith("@") ? List.of(Libdeflate.input(Path.of(list.substring(1)))) : List.of();
    }

    private static String withoutCaret(String value) {
        return value.startsWith("^") ? value.substring(1) : value;
    }

    /** Chooses the samples that {@code flag} lists. A list after ^ means all the others, as in bcftools. */
    static void choose(String flag, String value, GraphBuilder builder, RunOptions run) {
        if (value.equals("all")) {
            builder.allSamples();
            return;
        }
        List<Input> file = inputs(value);
        List<String> listed =
                file.isEmpty() ? List.of(withoutCaret(value).split(",", -1)) : LineBlocks.readAll(file.get(0));
        List<String> names = listed.stream()
                .map(String::strip)
                .filter(name -> !name.isEmpty() && !name.startsWith("#"))
                .toList();
        if (names.isEmpty()) {
            throw run.badUsage(flag + " names no sample.");
        }
        if (value.startsWith("^")) {
            builder.allSamplesExcept(names);
        } else {
            builder.samples(names);
        }
    }

    static boolean acceptsUnphased(String unphased, RunOptions run) {
        if (!unphased.equalsIgnoreCase("as-written") && !unphased.equalsIgnoreCase("error")) {
            throw run.badUsage("--unphased takes error or as-written, not " + MessageText.quoted(unphased) + ".");
        }
        return unphased.equalsIgnoreCase("as-written");
    }
}
