package lcpan.graph.internal.tools.stats;

import java.util.OptionalLong;
import java.util.function.Consumer;
import lcpan.core.ProgressListener;
import lcpan.core.internal.concurrent.Workers;
import lcpan.core.internal.io.input.Input;
import lcpan.graph.internal.format.gfa.read.GfaReader;
import lcpan.graph.internal.format.gfa.read.PassedOverLines;

/**
 * The size of a graph.
 *
 * @param lengthDeviation the standard deviation of segment length, over all segments; NaN if there is none
 * @param nonReferenceBases empty if the graph has neither rGFA ranks nor a reference path
 * @param paths P and W lines
 */
public record GraphStats(
        long segments,
        long links,
        long bases,
        OptionalLong nonReferenceBases,
        double lengthDeviation,
        long longestSegment,
        long paths,
        long steps) {

    /**
     * Reads a graph once.
     *
     * @param referenceSample the sample whose paths are the reference, or empty for the one that the header names
     */
    public static GraphStats of(
            Input graph,
            String referenceSample,
            Workers workers,
            ProgressListener progress,
            Consumer<String> warnings) {
        Tally total = new Tally();
        PassedOverLines passedOver = new PassedOverLines();
        ReferenceBases reference = new ReferenceBases(referenceSample);
        new GfaReader(graph, workers, progress).read(ChunkStats::new, (chunk, firstLine) -> {
            total.add(chunk.tally);
            reference.add(chunk);
            passedOver.add(chunk.passedOver, firstLine);
        });
        passedOver.warn(graph.name(), warnings);
        OptionalLong referenceBases =
                total.rankedSegments == total.segments ? OptionalLong.of(total.rankZeroBases) : reference.count();
        OptionalLong nonReference =
                referenceBases.stream().map(bases -> total.bases - bases).findAny();
        double mean = (double) total.bases / total.segments;
        return new GraphStats(
                total.segments,
                total.links,
                total.bases,
                nonReference,
                Math.sqrt(Math.max(0, total.squaredLengths / total.segments - mean * mean)),
                total.longestSegment,
                total.paths,
                total.steps);
    }

    public double meanLength() {
        return (double) bases / segments;
    }
}
