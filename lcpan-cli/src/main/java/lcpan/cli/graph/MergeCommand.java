package lcpan.cli.graph;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import lcpan.cli.shell.ProgressDisplay;
import lcpan.cli.shell.RunOptions;
import lcpan.cli.shell.Version;
import lcpan.core.internal.concurrent.Workers;
import lcpan.core.internal.io.input.Input;
import lcpan.core.internal.io.output.Output;
import lcpan.core.internal.io.text.MessageText;
import lcpan.graph.internal.format.bgzf.Libdeflate;
import lcpan.graph.internal.tools.merge.GraphMerger;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code lcpan merge}. */
@Command(
        name = "merge",
        versionProvider = Version.class,
        sortOptions = false,
        abbreviateSynopsis = true,
        usageHelpWidth = 110,
        header = "Joins graphs of different contigs into one.",
        description = {
            "Streams the graphs in the order given, and shifts each one's ids past those before. Graphs built"
                    + " for each contig, given in FASTA order, merge into the lines of one whole build. A contig"
                    + " in two graphs is refused, and so are headers that differ.%n"
        },
        footerHeading = "%nExamples:%n",
        footer = {
            "  lcpan merge chr1.gfa chr2.gfa -o both.gfa",
            "  lcpan merge chr{1..22}.gfa.gz chrX.gfa.gz chrY.gfa.gz -o genome.gfa.gz"
        })
final class MergeCommand implements Runnable {
    @Parameters(
            arity = "1..*",
            paramLabel = "GFA",
            description =
                    "Graphs whose ids are numbers from 1, as in 1 or s1: plain, gzip or bgzip; - for standard input.")
    private List<Path> graphs = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "The merged graph (default: standard output). A name ending in .gz gives BGZF.")
    private Path output = Path.of("-");

    @Option(
            names = "--literal-names",
            description = "Take a path named like chr1:1-100 or chr1[0-100] as a contig of that name, not as a"
                    + " range of chr1.")
    private boolean literalNames;

    @Mixin
    private RunOptions run;

    @Override
    public void run() {
        requireDistinctGraphs();
        if (output.toString().toLowerCase(Locale.ROOT).endsWith(".gbz")) {
            throw run.badUsage("merge writes GFA, not GBZ. For a GBZ, give all contigs to one 'lcpan build'.");
        }
        List<Input> inputs = graphs.stream().map(Libdeflate::input).toList();
        GraphMerger.Summary summary;
        try (Workers workers = run.newWorkers();
                Output merged = Output.open(output, inputs);
                ProgressDisplay progress = run.newProgress()) {
            summary = GraphMerger.merge(inputs, !literalNames, merged, workers, progress);
            merged.commit();
        }
        if (inputs.size() > 1 && !summary.unnamed().isEmpty()) {
            run.warn(
                    "a contig that is present twice would go unnoticed, since there are neither paths nor rGFA tags in "
                            + MessageText.some(summary.unnamed()) + ".");
        }
        run.say("merged " + MessageText.count(inputs.size(), "graph") + ": "
                + MessageText.count(summary.segments(), "segment") + ", " + MessageText.count(summary.paths(), "path"));
        if (summary.movedWalks() > 0) {
            run.say("moved the range of " + MessageText.count(summary.movedWalks(), "W line")
                    + " past that of the line before");
        }
    }

    private void requireDistinctGraphs() {
        Set<Path> seen = new HashSet<>();
        for (Path graph : graphs) {
            if (!seen.add(graph.toAbsolutePath().normalize())) {
                throw Libdeflate.input(graph).error("this is named twice. Merge each graph once.");
            }
        }
    }
}
