package lcpan.cli.tools;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import lcpan.cli.shell.ProgressDisplay;
import lcpan.core.Alphabet;
import lcpan.core.internal.concurrent.Workers;
import lcpan.core.internal.io.input.Input;
import lcpan.core.internal.io.output.OrderedWriter;
import lcpan.core.internal.io.output.Output;
import lcpan.core.internal.io.text.MessageText;
import lcpan.dct.internal.analysis.compare.Comparison;
import lcpan.dct.internal.analysis.compare.KmerFile;
import lcpan.dct.internal.analysis.compare.MethodStats;
import lcpan.dct.internal.analysis.sketch.KmerOrder;
import lcpan.dct.internal.analysis.sketch.Mutation;
import lcpan.dct.internal.jobs.CoreInput;
import lcpan.dct.internal.parse.Climber;
import lcpan.dct.internal.parse.ParseSettings;
import lcpan.graph.internal.format.bgzf.Libdeflate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code lcptools compare}. */
@Command(
        name = "compare",
        description = {
            "Set LCP levels beside k-mer sketches of the same DNA.",
            "The sketches are canonical minimizers (k=15, w=10), open syncmers (k=15, s=4, t=0), MinHash (k=31), and a"
                    + " universal hitting set if one is given."
        },
        footer = {
            "  lcptools compare genome.fa",
            "  lcptools compare genome.fa --levels 2,3,4 --sketch-size 1000,5000000",
            "  lcptools compare genome.fa --uhs kmers.txt --mutate 0.01 --format tsv"
        })
final class CompareCommand extends ParsingCommand {
    private static final int LARGEST_SKETCH = 100_000_000;

    @Option(
            names = {"-l", "--levels"},
            paramLabel = "N",
            split = ",",
            description = "The LCP levels, each from 1 to 20 (default: 2,3).")
    private List<Integer> levels = List.of(2, 3);

    @Option(
            names = "--sketch-size",
            paramLabel = "N",
            split = ",",
            description = "The sizes of the MinHash sketches (default: 1000).")
    private List<Integer> sketchSizes = List.of(1000);

    @Option(
            names = "--uhs",
            paramLabel = "FILE",
            description = "A universal hitting set: one k-mer on each line, all of one length up to 31.")
    private @Nullable Path hittingSet;

    @Option(
            names = "--order",
            paramLabel = "lexicographic|hash",
            description = "How minimizers and syncmers find the smallest (default: lexicographic).")
    private KmerOrder order = KmerOrder.LEXICOGRAPHIC;

    @Option(
            names = "--mutate",
            paramLabel = "RATE",
            description = "Substitute this share of the bases at random, from 0 to 1, and give the share of"
                    + " each method's picks that survive.")
    private @Nullable Double mutationRate;

    @Option(names = "--seed", paramLabel = "N", description = "The seed for --mutate (default: 1).")
    private long seed = 1;

    @Mixin
    private ReportOptions report;

    @Override
    Outcome execute(CoreInput source, ParseSettings settings, Workers workers, ProgressDisplay progress) {
        if (!settings.alphabet().equals(Alphabet.DNA)) {
            throw run.badUsage("the sketches are defined for DNA only. For another --alphabet, use lcptools stats.");
        }
        if (source.saved().isPresent()) {
            throw source.input().error("an .lcp file holds no letters to sketch. Give the FASTA.");
        }
        if (mutationRate != null && !(mutationRate >= 0 && mutationRate <= 1)) {
            throw run.badUsage("--mutate must be from 0 to 1, as in 0.01 for 1%, not " + mutationRate + ".");
        }
        levels.forEach(level -> run.inRange("--levels", level, 1, Climber.MAX_LEVEL));
        sketchSizes.forEach(size -> run.inRange("--sketch-size", size, 1, LARGEST_SKETCH));
        Optional<Input> kmers = Optional.ofNullable(hittingSet).map(Libdeflate::input);
        try (Output output = open(outputPath, kmers.stream().toArray(Input[]::new))) {
            Comparison comparison = new Comparison(settings, report.counting);
            comparison.addMinimizers(order);
            comparison.addSyncmers(order);
            kmers.ifPresent(file -> comparison.addHittingSet(KmerFile.read(file, workers, progress)));
            levels.stream().distinct().forEach(comparison::addLcp);
            sketchSizes.stream().distinct().forEach(comparison::addMinHash);
            Mutation mutation = mutationRate == null ? null : new Mutation(mutationRate, seed);
            List<MethodStats> methods = comparison.run(source.input(), mutation, workers, progress);
            progress.close();
            OrderedWriter.writeAll(output, figures().render(report.format, "methods", methods));
            return new Outcome(comparison.totals(), "compared " + MessageText.count(methods.size(), "method"));
        }
    }

    private Report<MethodStats> figures() {
        Report<MethodStats> figures = new Report<MethodStats>()
                .text("method", "Method", MethodStats::name)
                .count("total", "Total", MethodStats::total)
                .optionalCount("unique", report.uniqueHeading("Unique"), MethodStats::unique)
                .real(
                        "mean_distance",
                        "Mean distance",
                        2,
                        method -> method.distances().mean())
                .real(
                        "sd_distance",
                        "SD of distance",
                        2,
                        method -> method.distances().deviation())
                .optionalCount(
                        "max_distance",
                        "Largest distance",
                        method -> method.distances().largest())
                .real("mean_length", "Mean length", 2, MethodStats::meanLength);
        return mutationRate == null
                ? figures
                : figures.real("survival", "Share that survives", 4, MethodStats::survival);
    }
}
