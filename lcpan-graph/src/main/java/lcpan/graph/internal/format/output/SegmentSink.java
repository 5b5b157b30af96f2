package lcpan.graph.internal.format.output;

import lcpan.graph.internal.pipeline.layout.Junctions;
import lcpan.graph.internal.primitive.DnaRange;
import lcpan.graph.internal.primitive.LongList;
import lcpan.graph.internal.primitive.ShortDna;

/**
 * Receives segments and links from a {@link SegmentTraversal}. A segment is given by its number in the layout, and the
 * end of a link as a side, which {@link Junctions} defines. {@code k} counts from 1 the edits that have a sequence and
 * start at one cut.
 */
public interface SegmentSink {
    /** Whether the traversal should stop after the current segment. */
    boolean isFull();

    /** The segment of the reference that has the bases [from, to) of the region. */
    void referenceSegment(long segment, int from, int to);

    /** The only segment of an edit, whose sequence is a {@link ShortDna}. */
    void shortSegment(long segment, long sequence, int cut, int k);

    /** Gives the sequence of the edit whose segments follow. */
    void beginChain(DnaRange sequence);

    /** The segment that has the bases [from, to) of that sequence. */
    void chainSegment(long segment, int from, int to, int cut, int k);

    /** Links the first {@code count} sources to a target. Only the link from {@code referenceSource} has rank 0. */
    void links(LongList sources, int count, long target, long referenceSource);

    /** A link into the last segment from an earlier one, both walked forwards. At most two follow a segment. */
    void forwardLink(long source, long target, boolean ofReference);
}
