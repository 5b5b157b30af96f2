package lcpan.cli.graph;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import lcpan.cli.shell.Json;
import lcpan.cli.shell.ProgressDisplay;
import lcpan.cli.shell.RunOptions;
import lcpan.cli.shell.Table;
import lcpan.cli.shell.Version;
import lcpan.core.internal.concurrent.Workers;
import lcpan.core.internal.io.input.Input;
import lcpan.core.internal.io.output.OrderedWriter;
import lcpan.core.internal.io.output.Output;
import lcpan.graph.internal.format.bgzf.Libdeflate;
import lcpan.graph.internal.tools.stats.GraphStats;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code lcpan stats}. */
@Command(
        name = "stats",
        versionProvider = Version.class,
        sortOptions = false,
        abbreviateSynopsis = true,
        usageHelpWidth = 110,
        header = "Counts a graph's segments, links, bases and paths.",
        description = {
            "Reads any tool's GFA 1.x once, as a stream. Non-reference bases are those of rGFA ranks above 0, or else"
                    + " those that no reference path visits. They are NA if the graph has neither.%n"
        },
        footerHeading = "%nExamples:%n",
        footer = {"  lcpan stats out.gfa", "  lcpan build -r ref.fa -v vars.vcf.gz | lcpan stats - --format json"})
final class StatsCommand implements Runnable {
    private static final String UNKNOWN = "NA";

    @Mixin
    private InspectOptions inspect;

    @Option(
            names = "--ref-sample",
            paramLabel = "NAME",
            description = "The sample whose paths are the reference (default: the header's RS tag, or else the paths"
                    + " that name no sample).")
    private String referenceSample = "";

    @Mixin
    private RunOptions run;

    @Override
    public void run() {
        Input input = Libdeflate.input(inspect.graph);
        try (Workers workers = run.newWorkers();
                Output out = Output.open(inspect.output, List.of(input))) {
            GraphStats stats;
            try (ProgressDisplay progress = run.newProgress()) {
                stats = GraphStats.of(input, referenceSample, workers, progress, run.warnings(progress));
            }
            OrderedWriter.writeAll(out, text(figures(stats)));
        }
    }

    /** NaN stands for a figure that is not known. */
    private static Map<String, Number> figures(GraphStats stats) {
        Map<String, Number> figures = new LinkedHashMap<>();
        figures.put("segments", stats.segments());
        figures.put("links", stats.links());
        figures.put("bases", stats.bases());
        figures.put("non_reference_bases", Double.NaN);
        stats.nonReferenceBases().ifPresent(bases -> figures.put("non_reference_bases", bases));
        figures.put("mean_length", stats.meanLength());
        figures.put("length_deviation", stats.lengthDeviation());
        figures.put("longest_segment", stats.longestSegment());
        figures.put("paths", stats.paths());
        figures.put("path_steps", stats.steps());
        return figures;
    }

    private String text(Map<String, Number> figures) {
        return switch (inspect.format) {
            case JSON -> Json.of(figures);
            case TSV ->
                new Table()
                        .add(List.copyOf(figures.keySet()))
                        .add(figures.values().stream()
                                .map(value -> cell(value, "%"))
                                .toList())
                        .tsv();
            case TABLE -> {
                Table table = new Table();
                figures.forEach((key, value) ->
                        table.add(List.of(key.replace("non_", "non-").replace('_', ' '), cell(value, "%,"))));
                yield table.aligned();
            }
        };
    }

    private static String cell(Number value, String flags) {
        if (Double.isNaN(value.doubleValue())) {
            return UNKNOWN;
        }
        return String.format(Locale.ROOT, flags + (value instanceof Double ? ".2f" : "d"), value);
    }
}
