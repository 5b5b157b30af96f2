package lcpan.cli.graph;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import lcpan.cli.shell.ProgressDisplay;
import lcpan.cli.shell.RunOptions;
import lcpan.cli.shell.Version;
import lcpan.core.internal.concurrent.Workers;
import lcpan.core.internal.io.input.Input;
import lcpan.core.internal.io.output.OrderedWriter;
import lcpan.core.internal.io.output.Output;
import lcpan.graph.internal.format.gfa.write.GfaSettings;
import lcpan.graph.internal.pipeline.driver.Build;
import lcpan.graph.internal.pipeline.layout.LayoutSettings;
import lcpan.graph.internal.pipeline.source.SourceSettings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code lcpan build}. */
@Command(
        name = "build",
        versionProvider = Version.class,
        sortOptions = false,
        abbreviateSynopsis = true,
        usageHelpWidth = 110,
        header = "Builds a variation graph from a FASTA and VCFs.",
        description = {
            "Cuts the reference at its LCP cores and at both ends of every variant, so that each combination of"
                    + " variants that do not overlap is a walk. <DEL>, <INS>, <DUP> and <INV> are included. Every ALT"
                    + " allele is in the graph, or counted under a reason in the summary. No index is needed.%n"
        },
        footerHeading = "%nExamples:%n",
        footer = {
            "  lcpan build -r ref.fa -v vars.vcf.gz -o out.gfa",
            "  bcftools view calls.bcf | lcpan build -r ref.fa.gz -v - -o out.rgfa.gz",
            "  lcpan build -r ref.fa -v phased.vcf.gz --samples all --ref-sample GRCh38 -o out.gfa",
            "  lcpan build -r ref.fa -v vars.vcf.gz --region chr20:1,000,001-1,010,000"
        })
final class BuildCommand implements Runnable {
    @Mixin
    private SourceOptions sources;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "The graph (default: standard output). A name ending in .gz gives BGZF.")
    private Path output = Path.of("-");

    @Option(names = "--gfa", description = "Write plain GFA: the default, unless the output's name ends in .rgfa[.gz].")
    private boolean gfa;

    @Option(names = "--rgfa", description = "Write rGFA: GFA with each segment's origin in tags.")
    private boolean rgfa;

    @Option(
            names = "--region",
            paramLabel = "CONTIG[:START-END]",
            description =
                    "Build only this contig or range (1-based), through .fai and .tbi files if present. Repeatable.")
    private List<String> regions = new ArrayList<>();

    @Mixin
    private LayoutOptions layoutOptions;

    @Mixin
    private PathOptions paths;

    @Option(names = "--report", paramLabel = "FILE", description = "Write the summary as JSON.")
    private @Nullable Path reportFile;

    @Option(names = "--skipped", paramLabel = "FILE", description = "List each skipped allele with its reason, as TSV.")
    private @Nullable Path skippedFile;

    @Mixin
    private RunOptions run;

    @Override
    public void run() {
        long start = System.nanoTime();
        LayoutSettings layoutSettings = layoutOptions.layoutSettings(run);
        GfaSettings gfaSettings = paths.gfaSettings(wantsRgfa(), run);
        run.requireDistinctOutputs("--output, --report and --skipped", output, reportFile, skippedFile);
        try (Workers workers = run.newWorkers()) {
            SourceSettings settings = sources.settings(run);
            settings.regions.addAll(regions);
            paths.chooseSamples(settings, layoutSettings, run);
            BuildSummary summary = build(settings, layoutSettings, gfaSettings, workers, start);
            summary.lines().forEach(run::say);
        }
    }

    private BuildSummary build(
            SourceSettings settings,
            LayoutSettings layoutSettings,
            GfaSettings gfaSettings,
            Workers workers,
            long start) {
        List<Input> inputs = settings.inputs();
        inputs.addAll(paths.inputs());
        try (Output graph = Output.open(output, inputs);
                Output report = reportFile == null ? null : Output.open(reportFile, inputs);
                Output skipped = skippedFile == null ? null : Output.open(skippedFile, inputs);
                ProgressDisplay progress = run.newProgress()) {
            Build build = new Build(settings, layoutSettings, gfaSettings, graph, workers, progress);
            if (skipped != null) {
                build.listSkippedTo(skipped);
            }
            Consumer<String> warnings = progress.clearing(run::warn);
            BuildSummary summary = new BuildSummary(build.run(warnings), start);
            if (summary.lacksSamplePaths()) {
                warnings.accept("no sample has a GT call on what was built, so there are no sample paths.");
            }
            if (report != null) {
                OrderedWriter.writeAll(report, summary.json());
            }
            if (skipped != null) {
                skipped.commit();
            }
            graph.commit();
            return summary;
        }
    }

    private boolean wantsRgfa() {
        if (gfa && rgfa) {
            throw run.badUsage("give --gfa or --rgfa, not both.");
        }
        String name = output.toString().toLowerCase(Locale.ROOT);
        return rgfa || (!gfa && (name.endsWith(".rgfa") || name.endsWith(".rgfa.gz") || name.endsWith(".rgfa.bgz")));
    }
}
