package lcpan.graph;

import htsjdk.variant.variantcontext.VariantContext;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import lcpan.core.LcpException;
import lcpan.core.ProgressListener;
import lcpan.core.internal.io.output.Output;
import lcpan.core.internal.io.output.OutputPaths;
import lcpan.graph.internal.format.bgzf.Libdeflate;
import lcpan.graph.internal.variants.genotypes.Samples;
import lcpan.graph.internal.variants.reader.VariantText;

/**
 * Builds a variation graph. {@code lcpan build} is this class behind a command line.
 *
 * <pre>{@code
 * GraphBuilder builder = new GraphBuilder(Path.of("ref.fa")).addVcf(Path.of("vars.vcf.gz"));
 * GraphSummary summary = builder.writeTo(Path.of("out.gfa"));
 * }</pre>
 *
 * <p>A path of {@code -} is standard input or output. Bad input and failed writes throw {@link LcpException}, and
 * settings that are out of range or clash {@link IllegalArgumentException}. If the calling thread is interrupted, the
 * build stops with a {@link CancellationException} and leaves no file.
 */
public final class GraphBuilder {
    private final BuildOptions options;

    /** Starts from a FASTA file, which may be compressed. */
    public GraphBuilder(Path reference) {
        options = new BuildOptions(reference);
    }

    /** Adds the records of a VCF or BCF file, which may be compressed. */
    public GraphBuilder addVcf(Path vcf) {
        options.variants.add(() -> Libdeflate.input(vcf));
        return this;
    }

    /**
     * Adds htsjdk's variants, in any order. They are iterated once for each build, on the calling thread, and read by
     * the rules of VCF 4.3. Their samples are those of a {@code VCFFileReader}'s header, or else those of the first
     * variant.
     */
    public GraphBuilder addVariants(Iterable<VariantContext> contexts) {
        options.variants.add(() -> VariantText.asInput(
                "the variants", contexts, options.samples.get().isWanted()));
        return this;
    }

    /** Builds only this contig, or this range of one: {@code chr20:1001-2000}, from 1. Regions may not overlap. */
    public GraphBuilder addRegion(String region) {
        options.regions.add(region);
        return this;
    }

    /** Names a FASTA file with the sequences of {@code <INS>} alleles, under the IDs of their records. */
    public GraphBuilder insertions(Path fasta) {
        options.insertions = fasta;
        return this;
    }

    /** Names a file with two contig names on each line: the VCF's, and then the FASTA's. */
    public GraphBuilder renameContigs(Path table) {
        options.renames = table;
        return this;
    }

    /** Skips the records whose FILTER is neither PASS nor missing. */
    public GraphBuilder passOnly(boolean wanted) {
        options.passOnly = wanted;
        return this;
    }

    /** Builds the breakends that come to a deletion, a tandem duplication or an inversion within one contig. */
    public GraphBuilder breakends(boolean wanted) {
        options.breakends = wanted;
        return this;
    }

    /** Skips and counts the records whose REF differs from the FASTA. By default they are an error. */
    public GraphBuilder skipMismatches(boolean wanted) {
        options.skipMismatches = wanted;
        return this;
    }

    /** Has htsjdk validate and decode each record, which is much slower. */
    public GraphBuilder validateWithHtsjdk(boolean wanted) {
        options.validateWithHtsjdk = wanted;
        return this;
    }

    /** Sets the LCP level at whose cores sequences are cut, from 1 to 20. The default is 5. */
    public GraphBuilder level(int newLevel) {
        options.level = newLevel;
        return this;
    }

    /** Sets the most bases in a segment. The default is 1024. */
    public GraphBuilder maxSegmentLength(int bases) {
        options.maxSegmentLength = bases;
        return this;
    }

    /** Widens each edit to the nearest cores, so that the reference is cut at cores only. */
    public GraphBuilder expanded(boolean wanted) {
        options.expanded = wanted;
        return this;
    }

    /** Leaves runs of N out of the graph. Each run of bases between them gets paths of its own. */
    public GraphBuilder skipMasked(boolean wanted) {
        options.skipMasked = wanted;
        return this;
    }

    /** Adds a path for each haplotype of every sample. */
    public GraphBuilder allSamples() {
        options.samples = Samples::all;
        return this;
    }

    /** Adds a path for each haplotype of these samples, in this order, and of no others. */
    public GraphBuilder samples(Collection<String> names) {
        List<String> chosen = List.copyOf(names);
        options.samples = () -> Samples.named(chosen);
        return this;
    }

    /**
     * Adds so many made-up haplotypes, of the sample {@code cover}, which together take every edit. The default is 64
     * for GBZ, and otherwise 0.
     */
    public GraphBuilder cover(int haplotypes) {
        options.cover = haplotypes;
        return this;
    }

    /** Gives the chosen samples no paths. They then only show the cover which alleles occur together. */
    public GraphBuilder samplesOnlyGuideCover(boolean wanted) {
        options.samplesOnlyGuide = wanted;
        return this;
    }

    /** Takes an unphased heterozygous call in the order written. By default it is an error. */
    public GraphBuilder acceptUnphased(boolean wanted) {
        options.acceptUnphased = wanted;
        return this;
    }

    /** Names the reference's paths as haplotype 0 of this sample. */
    public GraphBuilder referenceSample(String name) {
        options.referenceSample = name;
        return this;
    }

    /** Writes the paths of samples as the W lines of GFA 1.1, and not as P lines. */
    public GraphBuilder walkLines(boolean wanted) {
        options.walkLines = wanted;
        return this;
    }

    /** Writes no paths at all. */
    public GraphBuilder omitPaths(boolean wanted) {
        options.omitPaths = wanted;
        return this;
    }

    /** Chooses rGFA over plain GFA, which is the default. */
    public GraphBuilder rgfa(boolean wanted) {
        options.rgfa = wanted;
        return this;
    }

    /** Chooses GBZ, the input of {@code vg giraffe}. It holds only what is on a path, so it has a cover by default. */
    public GraphBuilder gbz(boolean wanted) {
        options.gbz = wanted;
        return this;
    }

    /**
     * Has BGZF output compressed by libdeflate at a level from 1 to 9. By default, a fast encoder that is made for
     * the columns of GFA does that.
     */
    public GraphBuilder compressionLevel(int newLevel) {
        options.compressionLevel = newLevel;
        return this;
    }

    /** Lists each skipped allele with its reason in a TSV file, which appears just after the graph. */
    public GraphBuilder listSkippedTo(Path file) {
        options.skippedList = file;
        return this;
    }

    /** Sets the number of threads, which does not change the output. The default is all processors. */
    public GraphBuilder threads(int count) {
        options.threads = count;
        return this;
    }

    /** Sets where variants go that do not fit their share of memory. The default is {@code $TMPDIR}. */
    public GraphBuilder temporaryFolder(Path folder) {
        options.temporaryFolder = folder;
        return this;
    }

    /** Sets the listener that hears how far a build has come. */
    public GraphBuilder progress(ProgressListener listener) {
        options.progress = listener;
        return this;
    }

    /** Hands over each warning as it arises, on the calling thread. The summary lists them too. */
    public GraphBuilder onWarning(Consumer<String> listener) {
        options.warnings = listener;
        return this;
    }

    /**
     * Checks the settings, as each build does first. No file is opened.
     *
     * @throws IllegalArgumentException if one is out of range, or two clash
     */
    public GraphBuilder validate() {
        options.validate(options.gbz);
        return this;
    }

    /**
     * Writes the graph to a file, whole or not at all. A name that ends in {@code .gz} gives BGZF, and {@code .gbz}
     * GBZ.
     */
    public GraphSummary writeTo(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        boolean asGbz = options.gbz || name.endsWith(".gbz");
        if (asGbz && Output.asksForBgzf(name)) {
            throw new IllegalArgumentException(
                    "GBZ is compressed already, and vg cannot read it from BGZF. End the name in .gbz.");
        }
        if (options.skippedList != null && OutputPaths.clash(file, options.skippedList)) {
            throw new IllegalArgumentException("the graph and GraphBuilder.listSkippedTo must have different files.");
        }
        return new BuildRun(options, asGbz).write(inputs -> Output.open(file, inputs));
    }

    /** Writes the graph to a stream, and leaves it open. */
    public GraphSummary writeTo(OutputStream stream) {
        return new BuildRun(options, options.gbz).write(inputs -> Output.to(stream));
    }

    /** Hands the graph's segments, links and paths to a visitor, and writes no graph. */
    public GraphSummary visit(GraphVisitor visitor) {
        return new BuildRun(options, false).visit(visitor);
    }
}
