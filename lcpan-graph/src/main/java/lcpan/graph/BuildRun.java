package lcpan.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import lcpan.core.ProgressListener;
import lcpan.core.internal.concurrent.Interrupts;
import lcpan.core.internal.concurrent.Workers;
import lcpan.core.internal.io.deflate.BlockDeflater;
import lcpan.core.internal.io.input.Input;
import lcpan.core.internal.io.output.OrderedWriter;
import lcpan.core.internal.io.output.Output;
import lcpan.core.internal.io.text.Message;
import lcpan.core.internal.io.text.Warnings;
import lcpan.graph.internal.format.bgzf.ColumnDeflater;
import lcpan.graph.internal.format.bgzf.Libdeflate;
import lcpan.graph.internal.format.gbz.GbzWriter;
import lcpan.graph.internal.format.gfa.write.GfaSettings;
import lcpan.graph.internal.format.gfa.write.GfaWriter;
import lcpan.graph.internal.format.output.GraphWriter;
import lcpan.graph.internal.format.output.PathSettings;
import lcpan.graph.internal.format.visit.VisitingWriter;
import lcpan.graph.internal.pipeline.driver.Build;
import lcpan.graph.internal.pipeline.driver.BuildReport;
import lcpan.graph.internal.pipeline.layout.LayoutSettings;
import lcpan.graph.internal.settings.Settings;
import lcpan.graph.internal.variants.spill.SpillStore;

/** One call of a {@link GraphBuilder}: it opens the outputs, runs the build, and commits them. */
final class BuildRun {
    private final Settings settings;
    private final ProgressListener progress;
    private final Warnings listener;
    private final List<String> warnings = new ArrayList<>();

    BuildRun(Settings settings, ProgressListener progress, Warnings listener) {
        SettingChecks.requireValid(settings);
        this.settings = settings;
        this.progress = progress;
        this.listener = listener;
    }

    /** {@code opener} is given the inputs, which the output must not replace. */
    GraphSummary write(Function<List<Input>, Output> opener) {
        return Interrupts.reportedDuring(() -> {
            try (Output graph = opener.apply(settings.inputs());
                    Workers workers = new Workers(settings.get(Settings.THREADS));
                    GraphWriter writer = writerTo(graph, workers)) {
                return run(writer, workers, graph::commit);
            }
        });
    }

    private GraphWriter writerTo(Output graph, Workers workers) {
        if (settings.isSet(Settings.COMPRESSION_LEVEL) && !graph.isCompressed()) {
            warn(Message.of(
                    Settings.COMPRESSION_LEVEL,
                    " has no effect, since it is only for an output whose name ends in .gz or .bgz."));
        }
        if (settings.get(Settings.GBZ)) {
            return new GbzWriter(graph, PathSettings.of(settings), SpillStore.of(settings, false), workers);
        }
        Optional<Integer> level = settings.get(Settings.COMPRESSION_LEVEL);
        Supplier<BlockDeflater> deflaters =
                level.isEmpty() ? ColumnDeflater::new : new Libdeflate(level.get())::newDeflater;
        return new GfaWriter(
                GfaSettings.of(settings), new OrderedWriter(graph, workers, deflaters), settings.temporaryFolder());
    }

    GraphSummary visit(GraphVisitor visitor) {
        return Interrupts.reportedDuring(() -> {
            try (Workers workers = new Workers(settings.get(Settings.THREADS))) {
                return run(new VisitingWriter(visitor), workers, () -> {});
            }
        });
    }

    private GraphSummary run(GraphWriter writer, Workers workers, Runnable commitGraph) {
        try (Output skipped =
                Output.openIfNamed(settings.get(Settings.LIST_SKIPPED_TO).orElse(null), settings.inputs())) {
            Build build = new Build(
                    settings, LayoutSettings.of(settings), PathSettings.of(settings), writer, workers, progress);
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

    private void warn(Message warning) {
        warnings.add(warning.toString());
        listener.warn(warning);
    }
}
