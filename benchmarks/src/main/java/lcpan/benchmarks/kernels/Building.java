package lcpan.benchmarks.kernels;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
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
import lcpan.graph.internal.variants.genotypes.Samples;
import lcpan.graph.internal.variants.reader.VcfReader;
import lcpan.graph.internal.variants.reader.VcfSettings;
import lcpan.graph.internal.variants.records.RecordBatch;
import lcpan.graph.internal.variants.records.Route;
import lcpan.graph.internal.variants.spill.SpillStore;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** The builder's two text stages, on a workload that is generated for the reference and held in memory. */
public class Building extends Kernels {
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
        List<RecordBatch> batches = scanVcf();
        LayoutSettings layoutSettings = new LayoutSettings(
                LayoutSettings.DEFAULT_LEVEL, LayoutSettings.DEFAULT_MAX_SEGMENT_LENGTH, false, false);
        Region contig = Region.whole(batches.get(0).contig(), reference.dna);
        layout = new Planner(layoutSettings).plan(contig, batches, Workers.NONE).layout();
    }

    /** From VCF text to stored records. */
    @Benchmark
    public List<RecordBatch> scanVcf() {
        VcfReader reader = new VcfReader(
                new VcfSettings(false, false, false, false, Map.of()),
                Samples.named(List.of()),
                contig -> List.of(Route.all(contig)),
                new SpillStore(SpillStore.defaultFolder(), Long.MAX_VALUE),
                Workers.NONE);
        reader.read(
                Input.of("the workload", new ByteArrayInputStream(vcf)), false, ProgressListener.SILENT, warning -> {});
        return reader.batches().values().iterator().next();
    }

    /** From a layout to rGFA text, with its path. Returns the number of links. */
    @Benchmark
    public long renderGfa() {
        OrderedWriter text = new OrderedWriter(Output.to(OutputStream.nullOutputStream()), Workers.NONE);
        GfaWriter gfa = new GfaWriter(new GfaSettings(true, false, null), text);
        Walk reference = Walk.ofReference(layout, 0);
        gfa.writeGraph(layout);
        gfa.writePath(new PathLabels().of(null, 0, reference), reference);
        gfa.finish();
        return gfa.links();
    }
}
