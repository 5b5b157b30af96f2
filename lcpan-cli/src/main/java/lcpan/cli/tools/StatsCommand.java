package lcpan.cli.tools;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import lcpan.cli.shell.ProgressDisplay;
import lcpan.core.Rule;
import lcpan.core.internal.concurrent.Workers;
import lcpan.core.internal.io.output.OrderedWriter;
import lcpan.core.internal.io.output.Output;
import lcpan.core.internal.io.text.MessageText;
import lcpan.dct.internal.analysis.levels.LevelStats;
import lcpan.dct.internal.analysis.plot.LevelPlot;
import lcpan.dct.internal.jobs.CoreInput;
import lcpan.dct.internal.jobs.CoreJobs;
import lcpan.dct.internal.parse.ParseSettings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code lcptools stats}. */
@Command(
        name = "stats",
        description = {
            "Count and measure the cores of each level.",
            "Distances lie between the starts of neighbouring cores of a run. A ratio compares a level"
                    + " with the one below."
                    + " An .lcp file gives its own level and those above it."
        },
        footer = {
            "  lcptools stats genome.fa --levels 8 --plot levels.svg",
            "  lcptools stats reads.fq.gz --levels 4 --unique approx --format tsv",
            "  lcptools stats proteins.fa --alphabet protein --levels 3"
        })
final class StatsCommand extends ParsingCommand {
    private static final int DEFAULT_LEVELS = 8;

    @Option(
            names = {"-l", "--levels"},
            paramLabel = "N",
            description = "The highest level, from 1 to 20 (default: 8).")
    private @Nullable Integer levels;

    @Option(
            names = "--plot",
            paramLabel = "FILE.svg",
            description = "Also draw the counts by level, and the distributions of distance and length.")
    private @Nullable Path plotPath;

    @Mixin
    private ReportOptions report;

    @Override
    Outcome execute(CoreInput source, ParseSettings settings, Workers workers, ProgressDisplay progress) {
        int topLevel = level("--levels", levels, DEFAULT_LEVELS, source);
        run.requireDistinctOutputs("--plot and --output", plotPath, outputPath);
        CoreJobs jobs = new CoreJobs(source, settings, workers, progress);
        try (Output output = open(outputPath);
                Output plot = plotPath == null ? null : open(plotPath)) {
            List<LevelStats> stats = jobs.measure(topLevel, report.counting);
            progress.close();
            if (plot != null) {
                String name = source.input().name();
                OrderedWriter.writeAll(
                        plot, LevelPlot.draw("LCP levels of " + name.substring(name.lastIndexOf('/') + 1), stats));
            }
            OrderedWriter.writeAll(output, figures().render(report.format, "levels", stats));
            return new Outcome(jobs.totals(), "measured " + MessageText.count(stats.size(), "level"));
        }
    }

    private Report<LevelStats> figures() {
        Report<LevelStats> figures = new Report<LevelStats>()
                .count("level", "Level", LevelStats::level)
                .count("cores", "Cores", LevelStats::cores)
                .optionalCount("unique", report.uniqueHeading("Unique labels"), LevelStats::unique)
                .real(
                        "mean_distance",
                        "Mean distance",
                        2,
                        level -> level.distances().mean())
                .real(
                        "sd_distance",
                        "SD of distance",
                        2,
                        level -> level.distances().deviation())
                .real("mean_length", "Mean length", 2, level -> level.lengths().mean())
                .real("sd_length", "SD of length", 2, level -> level.lengths().deviation())
                .optionalCount(
                        "max_distance",
                        "Largest distance",
                        level -> level.distances().largest())
                .real("count_ratio", "Ratio of cores", 2, LevelStats::countRatio)
                .real("length_ratio", "Ratio of mean length", 2, LevelStats::lengthRatio)
                .real("distance_ratio", "Ratio of mean distance", 2, LevelStats::distanceRatio);
        for (Rule rule : Rule.values()) {
            figures.real(
                    rule.name().toLowerCase(Locale.ROOT) + "_share", "Share of " + rule, 3, level -> level.share(rule));
        }
        return figures.count("size_bytes", "Saved size (bytes)", LevelStats::savedBytes)
                .real("seconds", "Time (thread-seconds)", 2, LevelStats::seconds);
    }
}
