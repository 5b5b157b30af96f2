package lcpan.benchmarks;

import java.nio.file.Path;
import java.util.List;
import lcpan.benchmarks.workload.Alignments;
import lcpan.core.ProgressListener;
import lcpan.core.internal.concurrent.Workers;
import lcpan.core.internal.io.output.OrderedWriter;
import lcpan.core.internal.io.output.Output;
import lcpan.graph.internal.format.bgzf.Libdeflate;
import lcpan.graph.internal.pipeline.layout.LayoutSettings;
import lcpan.graph.internal.pipeline.layout.Planner;
import lcpan.graph.internal.pipeline.source.Sources;
import lcpan.graph.internal.settings.Settings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Writes the alignments of a made-up sample, so that genotyping can be timed with no mapper. */
@Command(
        name = "reads",
        description =
                "Writes GAF for exact read pairs of a made-up diploid sample, on the default graph of the inputs.")
final class ReadsCommand implements Runnable {
    @Option(names = "-r", required = true, paramLabel = "FASTA", description = "The reference.")
    private Path reference;

    @Option(names = "-v", required = true, paramLabel = "VCF", description = "The variants.")
    private Path variants;

    @Option(names = "-o", paramLabel = "GAF", description = "The output (default: standard output).")
    private Path output = Path.of("-");

    @Option(names = "--depth", description = "The reads at a base (default: 30).")
    private double depth = 30;

    @Option(
            names = "--sorted",
            description = "Go along each contig, with no tags but cs. This is much quicker to make and to read.")
    private boolean sorted;

    @Option(names = "--seed", description = "The seed (default: 1).")
    private long seed = 1;

    @Override
    public void run() {
        Settings settings =
                new Settings(Libdeflate.input(reference)).with(Settings.VCFS, List.of(Libdeflate.input(variants)));
        try (Output gaf = Output.open(output, settings.inputs());
                Sources sources = new Sources(settings, Workers.NONE, warning -> System.err.println(warning))) {
            OrderedWriter writer = new OrderedWriter(gaf, Workers.NONE, Libdeflate.CODEC::newDeflater);
            Planner planner = new Planner(LayoutSettings.of(settings));
            Alignments alignments = new Alignments(depth, sorted, seed);
            sources.forEachRegion(
                    ProgressListener.SILENT,
                    ProgressListener.SILENT,
                    (region, records) -> alignments.write(
                            planner.plan(region, records, Workers.NONE).layout(), writer));
            writer.finish();
            gaf.commit();
        }
    }
}
