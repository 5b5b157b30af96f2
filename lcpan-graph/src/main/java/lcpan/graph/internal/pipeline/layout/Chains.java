package lcpan.graph.internal.pipeline.layout;

import lcpan.graph.internal.primitive.LongList;

/** The edits whose sequences are long enough to be cut, ascending, and where the segments of each end. */
final class Chains {
    private final LongList edits;
    private final int[][] segmentEnds;

    Chains(LongList edits, int[][] segmentEnds) {
        this.edits = edits;
        this.segmentEnds = segmentEnds;
    }

    int[] segmentEnds(int edit) {
        return segmentEnds[edits.firstAtLeast(edit)];
    }
}
