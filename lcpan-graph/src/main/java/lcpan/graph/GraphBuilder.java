package lcpan.graph;

import htsjdk.variant.variantcontext.VariantContext;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import lcpan.core.LcpException;
import lcpan.core.ProgressListener;
import lcpan.core.internal.io.input.Input;
import lcpan.core.internal.io.output.Output;
import lcpan.core.internal.io.output.OutputPaths;
import lcpan.core.internal.io.text.Message;
import lcpan.core.internal.io.text.Setting;
import lcpan.core.internal.io.text.Warnings;
import lcpan.graph.internal.format.bgzf.Libdeflate;
import lcpan.graph.internal.format.output.PathSettings;
import lcpan.graph.internal.settings.BuilderAccess;
import lcpan.graph.internal.settings.SampleChoice;
import lcpan.graph.internal.settings.Settings;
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
    static {
        BuilderAccess.grant(GraphBuilder::settings);
    }

    /** htsjdk's variants become a stream that can be read once, so each build asks for its inputs anew. */
    private final List<Function<Settings, Input>> variants = new ArrayList<>();

    private final List<String> regions = new ArrayList<>();
    private Settings settings;
    private ProgressListener progress = ProgressListener.SILENT;
    private Warnings warnings = warning -> {};

    /** Starts from a FASTA file, which may be compressed. */
    public GraphBuilder(Path reference) {
        settings = new Settings(Libdeflate.input(reference))
                .with(Settings.THREADS, Runtime.getRuntime().availableProcessors());
    }

    /** Adds the records of a VCF or BCF file, which may be compressed. */
    public GraphBuilder addVcf(Path vcf) {
        variants.add(run -> Libdeflate.input(vcf));
        return this;
    }

    /**
     * Adds htsjdk's variants, in any order. They are iterated once for each build, on the calling thread, and read by
     * the rules of VCF 4.3. Their samples are those of a {@code VCFFileReader}'s header, or else those of the first
     * variant.
     */
    public GraphBuilder addVariants(Iterable<VariantContext> contexts) {
        variants.add(run -> VariantText.asInput("the variants", contexts, run));
        return this;
    }

    /** Builds only this contig, or this range of one: {@code chr20:1001-2000}, from 1. Regions may not overlap. */
    public GraphBuilder addRegion(String region) {
        regions.add(region);
        return this;
    }

    /** Names a FASTA file with the sequences of {@code <INS>} alleles, under the IDs of their records. */
    public GraphBuilder insertions(Path fasta) {
        return set(Settings.INSERTIONS, Optional.ofNullable(fasta).map(Libdeflate::input));
    }

    /** Names a file with two contig names on each line: the VCF's, and then the FASTA's. */
    public GraphBuilder renameContigs(Path table) {
        return set(Settings.RENAME_CONTIGS, Optional.ofNullable(table).map(Libdeflate::input));
    }

    /** Skips the records whose FILTER is neither PASS nor missing. */
    public GraphBuilder passOnly(boolean wanted) {
        return set(Settings.PASS_ONLY, wanted);
    }

    /** Builds the breakends that come to a deletion, a tandem duplication or an inversion within one contig. */
    public GraphBuilder breakends(boolean wanted) {
        return set(Settings.BREAKENDS, wanted);
    }

    /**
     * Names the variant caller by whose rules records are read where a file's {@code ##source} lines name no caller, or
     * several. A header that names one is believed.
     */
    public GraphBuilder caller(String name) {
        return set(Settings.CALLER, Optional.of(name));
    }

    /** Skips and counts the records whose REF differs from the FASTA. By default they are an error. */
    public GraphBuilder skipMismatches(boolean wanted) {
        return set(Settings.SKIP_MISMATCHES, wanted);
    }

    /** Has htsjdk validate and decode each record, which is much slower. */
    public GraphBuilder validateWithHtsjdk(boolean wanted) {
        return set(Settings.VALIDATE_WITH_HTSJDK, wanted);
    }

    /** Sets the LCP level at whose cores sequences are cut, from 1 to 20. The default is 5. */
    public GraphBuilder level(int newLevel) {
        return set(Settings.LEVEL, newLevel);
    }

    /** Sets the most bases in a segment. The default is 1024. */
    public GraphBuilder maxSegmentLength(int bases) {
        return set(Settings.MAX_SEGMENT_LENGTH, bases);
    }

    /** Widens each edit to the nearest cores, so that the reference is cut at cores only. */
    public GraphBuilder expanded(boolean wanted) {
        return set(Settings.EXPANDED, wanted);
    }

    /** Leaves runs of N out of the graph. Each run of bases between them gets paths of its own. */
    public GraphBuilder skipMasked(boolean wanted) {
        return set(Settings.SKIP_MASKED, wanted);
    }

    /** Chooses the segments and the cover that {@code vg giraffe} maps to fastest. This changes the segments' ids. */
    public GraphBuilder giraffePreset(boolean wanted) {
        return set(Settings.GIRAFFE_PRESET, wanted);
    }

    /** Adds a path for each haplotype of every sample. */
    public GraphBuilder allSamples() {
        return set(Settings.SAMPLES, SampleChoice.ALL);
    }

    /** Adds a path for each haplotype of every sample but these. */
    public GraphBuilder allSamplesExcept(Collection<String> names) {
        return set(Settings.SAMPLES, SampleChoice.allExcept(names));
    }

    /** Adds a path for each haplotype of these samples, in this order, and of no others. */
    public GraphBuilder samples(Collection<String> names) {
        return set(Settings.SAMPLES, SampleChoice.only(names));
    }

    /**
     * Adds so many made-up haplotypes, of the sample {@code cover}, which together take every edit. The default is 64
     * for GBZ, and otherwise 0.
     */
    public GraphBuilder cover(int haplotypes) {
        return set(Settings.COVER, Optional.of(haplotypes));
    }

    /**
     * Names the INFO key from which the cover takes each allele's frequency, in preference to all other sources. It
     * needs a cover. A list with one value more than there are ALTs starts with REF's, and dbSNP's FREQ gives its first
     * study.
     */
    public GraphBuilder coverFrequency(String infoKey) {
        return set(Settings.COVER_FREQUENCY, Optional.of(infoKey));
    }

    /** Gives the chosen samples no paths. They then only show the cover which alleles occur together. */
    public GraphBuilder omitSamplePaths(boolean wanted) {
        return set(Settings.OMIT_SAMPLE_PATHS, wanted);
    }

    /** The earlier name of {@link #omitSamplePaths}. */
    public GraphBuilder samplesOnlyGuideCover(boolean wanted) {
        return set(Settings.OMIT_SAMPLE_PATHS, wanted);
    }

    /** Takes an unphased heterozygous call in the order written. By default it is an error. */
    public GraphBuilder acceptUnphased(boolean wanted) {
        return set(Settings.ACCEPT_UNPHASED, wanted);
    }

    /** Names the reference's paths as haplotype 0 of this sample. */
    public GraphBuilder referenceSample(String name) {
        return set(Settings.REFERENCE_SAMPLE, Optional.ofNullable(name));
    }

    /** Writes the paths of samples as the W lines of GFA 1.1, and not as P lines. */
    public GraphBuilder walkLines(boolean wanted) {
        return set(Settings.WALK_LINES, wanted);
    }

    /** Writes no paths at all. */
    public GraphBuilder omitPaths(boolean wanted) {
        return set(Settings.OMIT_PATHS, wanted);
    }

    /** Chooses rGFA over plain GFA, which is the default. */
    public GraphBuilder rgfa(boolean wanted) {
        return set(Settings.RGFA, wanted);
    }

    /** Chooses GBZ, the input of {@code vg giraffe}. It holds only what is on a path, so it has a cover by default. */
    public GraphBuilder gbz(boolean wanted) {
        return set(Settings.GBZ, wanted);
    }

    /**
     * Has BGZF output compressed by libdeflate at a level from 1 to 9. By default, a fast encoder that is made for
     * the columns of GFA does that.
     */
    public GraphBuilder compressionLevel(int newLevel) {
        return set(Settings.COMPRESSION_LEVEL, Optional.of(newLevel));
    }

    /** Lists each skipped allele with its reason in a TSV file, which appears just after the graph. */
    public GraphBuilder listSkippedTo(Path file) {
        return set(Settings.LIST_SKIPPED_TO, Optional.ofNullable(file));
    }

    /**
     * Sets the number of threads, which does not change the output. No more are run than the process has processors,
     * which is also the default.
     */
    public GraphBuilder threads(int count) {
        return set(Settings.THREADS, count);
    }

    /** Sets where variants go that do not fit their share of memory. The default is {@code $TMPDIR}. */
    public GraphBuilder temporaryFolder(Path folder) {
        return set(Settings.TEMPORARY_FOLDER, Optional.ofNullable(folder));
    }

    /** Sets the listener that hears how far a build has come. */
    public GraphBuilder progress(ProgressListener listener) {
        progress = listener;
        return this;
    }

    /** Hands over each warning as it arises, on the calling thread. The summary lists them too. */
    public GraphBuilder onWarning(Consumer<String> listener) {
        warnings = Warnings.to(listener);
        return this;
    }

    /**
     * Checks the settings, as each build does first. No file is opened.
     *
     * @throws IllegalArgumentException if one is out of range, or two clash
     */
    public GraphBuilder validate() {
        SettingChecks.requireValid(settings);
        return this;
    }

    /**
     * Writes the graph to a file, whole or not at all. A name that ends in {@code .gz} gives BGZF, and {@code .gbz}
     * GBZ.
     */
    public GraphSummary writeTo(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        boolean asGbz = settings.get(Settings.GBZ) || name.endsWith(".gbz");
        if (asGbz && Output.asksForBgzf(name)) {
            throw new IllegalArgumentException(
                    "GBZ is compressed already, and vg cannot read it from BGZF. End the name in .gbz.");
        }
        Optional<Path> skippedList = settings.get(Settings.LIST_SKIPPED_TO);
        if (skippedList.isPresent() && OutputPaths.clash(file, skippedList.get())) {
            throw Message.of("the graph and ", Settings.LIST_SKIPPED_TO, " must have different files.")
                    .asBadSetting();
        }
        return newRun(asGbz).write(inputs -> Output.open(file, inputs));
    }

    /** Writes the graph to a stream, and leaves it open. */
    public GraphSummary writeTo(OutputStream stream) {
        return newRun(settings.get(Settings.GBZ)).write(inputs -> Output.to(stream));
    }

    /** Hands the graph's segments, links and paths to a visitor, and writes no graph. */
    public GraphSummary visit(GraphVisitor visitor) {
        return newRun(false).visit(visitor);
    }

    private <T> GraphBuilder set(Setting<T> setting, T value) {
        settings = settings.with(setting, value);
        return this;
    }

    private BuildRun newRun(boolean asGbz) {
        return new BuildRun(withInputs(settings.with(Settings.GBZ, asGbz)), progress, warnings);
    }

    /** The settings for one run. They are not checked yet. */
    Settings settings() {
        return withInputs(settings);
    }

    private Settings withInputs(Settings chosen) {
        Settings run =
                chosen.with(Settings.KEEP_FREQUENCIES, PathSettings.of(chosen).cover() > 0);
        List<Input> vcfs = new ArrayList<>();
        for (Function<Settings, Input> input : variants) {
            vcfs.add(input.apply(run));
        }
        return chosen.with(Settings.VCFS, List.copyOf(vcfs)).with(Settings.REGIONS, List.copyOf(regions));
    }

    ProgressListener progress() {
        return progress;
    }

    Warnings warnings() {
        return warnings;
    }
}
