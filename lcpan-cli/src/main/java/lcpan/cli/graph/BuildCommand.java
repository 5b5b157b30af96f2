package lcpan.cli.graph;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import lcpan.cli.shell.ProgressDisplay;
import lcpan.cli.shell.RunOptions;
import lcpan.cli.shell.Version;
import lcpan.core.internal.io.input.Input;
import lcpan.core.internal.io.output.OrderedWriter;
import lcpan.core.internal.io.output.Output;
import lcpan.core.internal.io.output.OutputPaths;
import lcpan.graph.GraphBuilder;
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
            "  lcpan build -r ref.fa -v calls.bcf -o out.gbz",
            "  bcftools view -q 0.01 vars.vcf.gz | lcpan build -r ref.fa.gz -v - -o out.rgfa.gz",
            "  lcpan build -r ref.fa -v phased.vcf.gz --samples all --ref-sample GRCh38 -o out.gfa",
            "  lcpan build -r ref.fa -v vars.vcf.gz --region chr20:1,000,001-1,010,000"
        })
final class BuildCommand implements Runnable {
    @Mixin
    SourceOptions sources = new SourceOptions();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "The graph (default: standard output). A name ending in .gz gives BGZF.")
    private Path output = Path.of("-");

    @Option(names = "--gfa", description = "Write plain GFA: the default, unless the output's name ends in .rgfa[.gz].")
    private boolean gfa;

    @Option(names = "--rgfa", description = "Write rGFA: GFA with each segment's origin in tags.")
    private boolean rgfa;

    @Option(names = "--gbz", description = "Write GBZ, for vg giraffe: the default if the output's name ends in .gbz.")
    private boolean gbz;

    @Option(
            names = "--compression-level",
            paramLabel = "1-9",
            description = "Compress a .gz output with libdeflate at this level (default: a fast encoder made for GFA).")
    private @Nullable Integer compressionLevel;

    @Option(
            names = "--region",
            paramLabel = "CONTIG[:START-END]",
            description = "Build only this contig or range (1-based), through indexes if present. Repeatable.")
    private String[] region = {};

    @Mixin
    LayoutOptions layoutOptions = new LayoutOptions();

    @Mixin
    PathOptions paths = new PathOptions();

    @Option(names = "--report", paramLabel = "FILE", description = "Write the summary as JSON.")
    private @Nullable Path report;

    @Option(names = "--skipped", paramLabel = "FILE", description = "List each skipped allele with its reason, as TSV.")
    private @Nullable Path skipped;

    @Mixin
    RunOptions run = new RunOptions();

    @Override
    public void run() {
        long start = System.nanoTime();
        run.requireDistinctOutputs("--output, --report and --skipped", output, report, skipped);
        GraphBuilder builder = builder();
        List<Input> inputs = sources.inputs(run);
        inputs.addAll(paths.inputs());
        OutputPaths.requireNoInput(output, inputs);
        if (skipped != null) {
            OutputPaths.requireNoInput(skipped, inputs);
            builder.listSkippedTo(skipped);
        }
        BuildSummary summary;
        // The report is opened first, so that a bad name fails at once, and appears last, so that it vouches for the
        // graph.
        try (Output reportFile = Output.openIfNamed(report, inputs);
                ProgressDisplay progress = run.newProgress()) {
            builder.progress(progress).onWarning(run.warnings(progress));
            summary = new BuildSummary(builder.writeTo(output), paths.hasSamples(), start);
            if (reportFile != null) {
                OrderedWriter.writeAll(reportFile, summary.json());
            }
        }
        for (String line : summary.lines()) {
            run.say(line);
        }
    }

    private GraphBuilder builder() {
        GraphBuilder builder =
                sources.builder().threads(run.threads()).rgfa(wantsRgfa()).gbz(wantsGbz());
        if (compressionLevel != null) {
            builder.compressionLevel(compressionLevel);
        }
        for (String range : region) {
            builder.addRegion(range);
        }
        layoutOptions.applyTo(builder);
        paths.applyTo(builder, run);
        run.requireValid(builder::validate);
        return builder;
    }

    private boolean wantsGbz() {
        String name = output.toString().toLowerCase(Locale.ROOT);
        boolean wanted = gbz || name.endsWith(".gbz");
        if (wanted && gfa) {
            throw run.badUsage("--gfa cannot go with --gbz, or with an output whose name ends in .gbz.");
        }
        if (Output.asksForBgzf(name) && (gbz || name.contains(".gbz."))) {
            throw run.badUsage("GBZ is compressed already, and vg cannot read it from BGZF. End the name in .gbz.");
        }
        return wanted;
    }

    private boolean wantsRgfa() {
        if (gfa && rgfa) {
            throw run.badUsage("give --gfa or --rgfa, not both.");
        }
        String name = output.toString().toLowerCase(Locale.ROOT);
        return rgfa || (!gfa && (name.endsWith(".rgfa") || name.endsWith(".rgfa.gz") || name.endsWith(".rgfa.bgz")));
    }
}
