package lcpan.graph.internal.pipeline.layout;

import lcpan.graph.internal.primitive.LongList;

/** Where the sequences of long edits are cut. The segments of one such edit form a <em>chain</em>. */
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
