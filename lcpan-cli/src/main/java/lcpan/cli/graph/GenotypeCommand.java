package lcpan.cli.graph;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import lcpan.cli.shell.ProgressDisplay;
import lcpan.cli.shell.RunOptions;
import lcpan.cli.shell.Version;
import lcpan.core.internal.io.input.Input;
import lcpan.core.internal.io.output.OrderedWriter;
import lcpan.core.internal.io.output.Output;
import lcpan.core.internal.io.output.OutputPaths;
import lcpan.graph.Genotyper;
import lcpan.graph.GraphBuilder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code lcpan genotype}. */
@Command(
        name = "genotype",
        versionProvider = Version.class,
        sortOptions = false,
        abbreviateSynopsis = true,
        usageHelpWidth = 110,
        header = "Genotypes a VCF's records in new samples, from reads mapped to its graph.",
        description = {
            "Give the inputs and layout options of the build that made the graph, which is not read itself. Each record"
                    + " is written once, in input order, with GT, GQ, DP, AD and PL for each sample. Alignments to any"
                    + " other graph are refused.%n"
        },
        footerHeading = "%nExamples:%n",
        footer = {
            "  lcpan genotype -r ref.fa -v vars.vcf.gz -a HG002=reads.gaf.gz -o calls.vcf.gz",
            "  vg giraffe ... -o gaf | lcpan genotype -r ref.fa -v vars.vcf.gz --gbz --preset giraffe -a HG002=-",
            "  lcpan genotype -r ref.fa -v vars.vcf.gz -a @samples.tsv --ploidy-file ploidy.txt -o cohort.vcf.gz"
        })
final class GenotypeCommand implements Runnable {
    @Mixin
    SourceOptions sources = new SourceOptions();

    @Option(
            names = {"-a", "--alignments"},
            required = true,
            paramLabel = "[NAME=]GAF",
            description = "A sample's alignments: plain, gzip or bgzip; - for standard input. Files of one NAME are"
                    + " pooled (default: the file's name up to .gaf). @FILE reads lines of a name, a GAF and, if"
                    + " wanted, a sex. Repeatable.")
    private List<String> alignments = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "VCF",
            description = "The calls (default: standard output). A name ending in .gz gives BGZF.")
    private Path output = Path.of("-");

    @Option(names = "--gbz", description = "The reads were mapped to the GBZ, whose ids differ after an inversion.")
    private boolean gbz;

    @Option(
            names = "--region",
            paramLabel = "CONTIG[:START-END]",
            description = "A region of the build. Only the regions' records are written. Repeatable.")
    private List<String> regions = new ArrayList<>();

    @Mixin
    LayoutOptions layout = new LayoutOptions();

    @Option(
            names = "--min-mapq",
            paramLabel = "N",
            description = "Pass over alignments of a lower mapping quality (default: 5).")
    private @Nullable Integer minMapq;

    @Option(names = "--ploidy", paramLabel = "N", description = "The number of haplotypes, 1 to 32 (default: 2).")
    private @Nullable Integer ploidy;

    @Option(
            names = "--ploidy-file",
            paramLabel = "FILE",
            description = "The ploidy by place and sex: CHROM, FROM, TO, SEX and PLOIDY, as for bcftools call.")
    private @Nullable Path ploidyFile;

    @Option(names = "--sex", paramLabel = "SEX", description = "The sex of each sample that no @FILE gives one.")
    private @Nullable String sex;

    @Option(names = "--report", paramLabel = "FILE", description = "Write the summary as JSON.")
    private @Nullable Path reportFile;

    @Mixin
    RunOptions run = new RunOptions();

    @Override
    public void run() {
        long start = System.nanoTime();
        run.requireDistinctOutputs("--output and --report", output, reportFile);
        if (!sources.hasVariants()) {
            throw run.badUsage("give the variants to genotype with --vcf.");
        }
        if (output.toString().toLowerCase(Locale.ROOT).endsWith(".bcf")) {
            throw run.badUsage(
                    "the calls are written as VCF. End the name in .vcf.gz, or pipe them to bcftools view -Ob.");
        }
        GraphBuilder graph = sources.builder().threads(run.threads()).gbz(gbz);
        regions.forEach(graph::addRegion);
        layout.applyTo(graph);
        run.requireValid(graph::validate);
        Genotyper genotyper = new Genotyper(graph);
        List<Input> inputs = sources.inputs(run);
        run.requireValid(() -> configure(genotyper, inputs));
        run.requireOneStandardInput(inputs);
        OutputPaths.requireNoInput(output, inputs);
        GenotypeSummary summary;
        try (Output report = Output.openIfNamed(reportFile, inputs);
                ProgressDisplay progress = run.newProgress()) {
            graph.progress(progress).onWarning(run.warnings(progress));
            summary = new GenotypeSummary(genotyper.writeTo(output), start);
            if (report != null) {
                OrderedWriter.writeAll(report, summary.json());
            }
        }
        summary.lines().forEach(run::say);
    }

    /** Hands the options to the genotyper, and adds the files that they name to the inputs. */
    private void configure(Genotyper genotyper, List<Input> inputs) {
        SampleFiles samples = new SampleFiles();
        alignments.forEach(samples::add);
        samples.applyTo(genotyper, sex);
        inputs.addAll(samples.inputs());
        if (minMapq != null) {
            genotyper.minMapq(minMapq);
        }
        if (ploidy != null) {
            genotyper.ploidy(ploidy);
        }
        if (ploidyFile != null) {
            genotyper.ploidyFile(ploidyFile);
            inputs.add(Input.of(ploidyFile));
        }
    }
}
