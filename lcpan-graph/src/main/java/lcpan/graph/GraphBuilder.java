package lcpan.graph;

import htsjdk.variant.variantcontext.VariantContext;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import lcpan.core.ProgressListener;
import lcpan.core.internal.concurrent.Workers;
import lcpan.core.internal.io.input.Input;
import lcpan.core.internal.io.output.Output;
import lcpan.graph.internal.format.gfa.write.GfaSettings;
import lcpan.graph.internal.pipeline.driver.Build;
import lcpan.graph.internal.pipeline.driver.BuildReport;
import lcpan.graph.internal.pipeline.layout.LayoutSettings;
import lcpan.graph.internal.pipeline.source.SourceSettings;
import lcpan.graph.internal.variants.reader.VariantText;

/**
 * Builds the graph that {@code lcpan build} does.
 *
 * <pre>{@code
 * GraphSummary summary = new
 * GraphBuilder(Path.of("ref.fa")).addVcf(Path.of("vars.vcf.gz")).writeTo(Path.of("out.gfa")); }</pre>
 *
 * Bad input and failed writes throw {@link lcpan.core.LcpException}, and options out of range
 * {@link IllegalArgumentException}.
 */
public final class GraphBuilder {
    private final Path reference;
    private final List<Supplier<Input>> variants = new ArrayList<>();
    private int level = LayoutSettings.DEFAULT_LEVEL;
    private int maxSegmentLength = LayoutSettings.DEFAULT_MAX_SEGMENT_LENGTH;
    private int threads = Runtime.getRuntime().availableProcessors();
    private boolean rgfa;

    /** Starts from a FASTA file, which may be compressed. */
    public GraphBuilder(Path reference) {
        this.reference = reference;
    }

    /** Adds the records of a VCF file, which may be compressed. */
    public GraphBuilder addVcf(Path vcf) {
        variants.add(() -> Input.of(vcf));
        return this;
    }

    /** Adds htsjdk's variants, in any order. They are iterated once for each build, on the calling thread. */
    public GraphBuilder addVariants(Iterable<VariantContext> contexts) {
        variants.add(() -> VariantText.asInput("the variants", contexts.iterator()));
        return this;
    }

    /** Sets the LCP level at whose cores sequences are cut, from 1 to 20. The default is 5. */
    public GraphBuilder level(int newLevel) {
        level = newLevel;
        return this;
    }

    /** Sets the most bases in a segment. The default is 1024. */
    public GraphBuilder maxSegmentLength(int bases) {
        maxSegmentLength = bases;
        return this;
    }

    /** Sets the number of threads, which does not change the output. The default is all processors. */
    public GraphBuilder threads(int count) {
        threads = count;
        return this;
    }

    /** Chooses rGFA over plain GFA, which is the default. */
    public GraphBuilder rgfa(boolean wanted) {
        rgfa = wanted;
        return this;
    }

    /** Writes the graph to a file, whole or not at all. A name that ends in {@code .gz} gives BGZF. */
    public GraphSummary writeTo(Path file) {
        SourceSettings settings = settings();
        return build(settings, Output.open(file, settings.inputs()));
    }

    /** Writes the graph to a stream, and leaves it open. */
    public GraphSummary writeTo(OutputStream stream) {
        return build(settings(), Output.to(stream));
    }

    private SourceSettings settings() {
        SourceSettings settings = new SourceSettings(Input.of(reference));
        variants.forEach(input -> settings.vcfs.add(input.get()));
        return settings;
    }

    private GraphSummary build(SourceSettings settings, Output output) {
        try (output;
                Workers workers = new Workers(threads)) {
            LayoutSettings layoutSettings = new LayoutSettings(level, maxSegmentLength, false, false);
            GfaSettings gfaSettings = new GfaSettings(rgfa, true, false, null);
            List<String> warnings = new ArrayList<>();
            BuildReport report = new Build(
                            settings, layoutSettings, gfaSettings, output, workers, ProgressListener.SILENT)
                    .run(warnings::add);
            output.commit();
            return new GraphSummary(report, warnings);
        }
    }
}
