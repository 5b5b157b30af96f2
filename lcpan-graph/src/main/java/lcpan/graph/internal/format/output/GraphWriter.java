package lcpan.graph.internal.format.output;

import java.util.function.LongConsumer;
import lcpan.core.internal.io.text.Warnings;
import lcpan.graph.internal.pipeline.cover.Cover;
import lcpan.graph.internal.pipeline.haplotype.Walk;
import lcpan.graph.internal.pipeline.layout.Layout;

/**
 * Takes a graph region by region: first a layout, then each path through it, then {@link #endRegion}. Ids run on from
 * one layout to the next. All calls come from one thread.
 */
public interface GraphWriter extends AutoCloseable {
    /**
     * Comes first.
     *
     * @param withSamples whether paths of samples may follow
     * @param progress hears how much of {@link #estimatedWork} has been started
     */
    default void begin(boolean withSamples, LongConsumer progress) {}

    /** The work that a layout with so many paths will be, in any unit; 0 if the writer reports no progress. */
    default long estimatedWork(Layout layout, long paths) {
        return 0;
    }

    void writeGraph(Layout layout);

    void writePath(PathLabel label, Walk walk);

    /** Writes the paths of a cover, after the region's other paths: the whole haplotypes, and then the short paths. */
    default void writeCover(Cover cover, PathLabels labels) {
        for (int column = 0; column < cover.haplotypes(); column++) {
            for (int component = 0; component < cover.layout().componentCount(); component++) {
                Walk walk = cover.carriers().walk(column, cover.layout(), component);
                writePath(labels.of(Cover.SAMPLE, column + 1, walk), walk);
            }
        }
        for (Cover.ShortPath path : cover.shortPaths()) {
            writePath(labels.of(Cover.SAMPLE, path.haplotype(), path.walk()), path.walk());
        }
    }

    default void endRegion() {}

    /** Writes whatever is left. The output is the caller's to commit. */
    default void finish(Warnings warnings) {}

    /** Frees temporary files. */
    @Override
    default void close() {}

    /** Whether the output is GFA, where paths and segments have names of one kind. */
    default boolean isText() {
        return false;
    }

    long segments();

    /** The number of links, which is complete only after {@link #finish}. */
    long links();
}
