package lcpan.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import lcpan.core.internal.concurrent.Interrupts;
import lcpan.core.internal.concurrent.Workers;
import lcpan.core.internal.io.deflate.BlockDeflater;
import lcpan.core.internal.io.input.Input;
import lcpan.core.internal.io.output.OrderedWriter;
import lcpan.core.internal.io.output.Output;
import lcpan.graph.internal.format.bgzf.ColumnDeflater;
import lcpan.graph.internal.format.bgzf.Libdeflate;
import lcpan.graph.internal.format.gbz.GbzWriter;
import lcpan.graph.internal.format.gfa.write.GfaWriter;
import lcpan.graph.internal.format.output.GraphWriter;
import lcpan.graph.internal.format.visit.VisitingWriter;
import lcpan.graph.internal.pipeline.driver.Build;
import lcpan.graph.internal.pipeline.driver.BuildReport;
import lcpan.graph.internal.pipeline.source.SourceSettings;

/** One call of a {@link GraphBuilder}: it opens the outputs, runs the build, and commits them. */
final class BuildRun {
    private final BuildOptions options;
    private final boolean asGbz;
    private final SourceSettings sources;
    private final List<String> warnings = new ArrayList<>();

    BuildRun(BuildOptions options, boolean asGbz) {
        options.validate(asGbz);
        this.asGbz = asGbz;
        this.options = options;
        this.sources = options.sources();
    }

    /** {@code opener} is given the inputs, which the output must not replace. */
    GraphSummary write(Function<List<Input>, Output> opener) {
        return Interrupts.reportedDuring(() -> {
            try (Output graph = opener.apply(sources.inputs());
                    Workers workers = new Workers(options.threads);
                    GraphWriter writer = writerTo(graph, workers)) {
                return run(writer, workers, graph::commit);
            }
        });
    }

    private GraphWriter writerTo(Output graph, Workers workers) {
        if (asGbz) {
            return new GbzWriter(graph, options.referenceSample, sources.newStore(false), workers);
        }
        Supplier<BlockDeflater> deflaters = options.compressionLevel == null
                ? ColumnDeflater::new
                : new Libdeflate(options.compressionLevel)::newDeflater;
        return new GfaWriter(options.gfa(), new OrderedWriter(graph, workers, deflaters), sources.temporaryFolder);
    }

    GraphSummary visit(GraphVisitor visitor) {
        return Interrupts.reportedDuring(() -> {
            try (Workers workers = new Workers(options.threads)) {
                return run(new VisitingWriter(visitor), workers, () -> {});
            }
        });
    }

    private GraphSummary run(GraphWriter writer, Workers workers, Runnable commitGraph) {
        try (Output skipped = Output.openIfNamed(options.skippedList, sources.inputs())) {
            Build build =
                    new Build(sources, options.layout(asGbz), options.paths(asGbz), writer, workers, options.progress);
            if (skipped != null) {
                build.listSkippedTo(skipped);
            }
            BuildReport report = build.run(this::warn);
            Interrupts.check();
            commitGraph.run();
            if (skipped != null) {
                skipped.commit();
            }
            return new GraphSummary(report, warnings);
        }
    }

    private void warn(String warning) {
        warnings.add(warning);
        options.warnings.accept(warning);
    }
}
