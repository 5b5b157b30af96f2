package lcpan.benchmarks.kernels;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import lcpan.benchmarks.workload.Genome;
import lcpan.benchmarks.workload.Workload;
import lcpan.core.ProgressListener;
import lcpan.core.internal.concurrent.Workers;
import lcpan.core.internal.io.input.Input;
import lcpan.core.internal.io.output.OrderedWriter;
import lcpan.core.internal.io.output.Output;
import lcpan.graph.internal.format.gfa.write.GfaSettings;
import lcpan.graph.internal.format.gfa.write.GfaWriter;
import lcpan.graph.internal.format.output.PathLabels;
import lcpan.graph.internal.pipeline.haplotype.Walk;
import lcpan.graph.internal.pipeline.layout.Layout;
import lcpan.graph.internal.pipeline.layout.LayoutSettings;
import lcpan.graph.internal.pipeline.layout.Planner;
import lcpan.graph.internal.pipeline.region.Region;
import lcpan.graph.internal.pipeline.source.Sources;
import lcpan.graph.internal.settings.Settings;
import lcpan.graph.internal.variants.records.RecordBatch;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** The builder's two text stages, on a workload that is generated for the reference and held in memory. */
public class Building extends Kernels {
    private static final String CONTIG = "chr1";

    @Param({"DENSE", "SV"})
    Workload workload;

    private byte[] vcf;
    private Layout layout;

    @Setup
    public void generate(Reference reference) {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        OrderedWriter writer = new OrderedWriter(Output.to(text), Workers.NONE);
        workload.write(new Genome(reference.dna, List.of(reference.dna.length())), 1, writer);
        writer.finish();
        vcf = text.toByteArray();
        LayoutSettings settings = new LayoutSettings(
                Settings.LEVEL.defaultValue(), Settings.MAX_SEGMENT_LENGTH.defaultValue(), false, false);
        layout = new Planner(settings)
                .plan(Region.whole(CONTIG, reference.dna), scanVcf(), Workers.NONE)
                .layout();
    }

    /** From VCF text to stored records. The reference is a single base, since it plays no part in that. */
    @Benchmark
    public List<RecordBatch> scanVcf() {
        Settings settings = new Settings(
                        Input.of("one base", new ByteArrayInputStream((">" + CONTIG + "\nN").getBytes(UTF_8))))
                .with(Settings.VCFS, List.of(Input.of("the workload", new ByteArrayInputStream(vcf))))
                .with(Settings.MEMORY_BUDGET_BYTES, Long.MAX_VALUE);
        List<RecordBatch> scanned = new ArrayList<>();
        try (Sources sources = new Sources(settings, Workers.NONE, warning -> {})) {
            sources.forEachRegion(
                    ProgressListener.SILENT, ProgressListener.SILENT, (region, batches) -> scanned.addAll(batches));
        }
        return scanned;
    }

    /** From a layout to rGFA text, with its path. Returns the number of links. */
    @Benchmark
    public long renderGfa() {
        OrderedWriter text = new OrderedWriter(Output.to(OutputStream.nullOutputStream()), Workers.NONE);
        GfaWriter gfa = new GfaWriter(new GfaSettings(true, false, null), text);
        Walk reference = Walk.ofReference(layout, 0);
        gfa.writeGraph(layout);
        gfa.writePath(new PathLabels().of(null, 0, reference), reference);
        gfa.finish(warning -> {});
        return gfa.links();
    }
}
