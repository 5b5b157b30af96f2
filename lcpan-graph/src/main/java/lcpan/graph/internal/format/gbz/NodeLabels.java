package lcpan.graph.internal.format.gbz;

import lcpan.core.internal.io.text.ByteList;
import lcpan.core.internal.sequence.PackedDna;
import lcpan.core.internal.sequence.PackedDnaBuilder;
import lcpan.graph.internal.pipeline.layout.Layout;
import lcpan.graph.internal.pipeline.layout.LayoutScan;
import lcpan.graph.internal.primitive.DnaRange;
import lcpan.graph.internal.primitive.ShortDna;

/** The bases of some neighbouring segments, end to end, and the length of each. A segment on no path has none. */
final class NodeLabels implements LayoutScan.Visitor {
    private final Layout layout;
    private final int[] visits;
    private final int firstKept;
    private final int endKept;
    private final PackedDnaBuilder bases = new PackedDnaBuilder();
    private final ByteList lengths = new ByteList();

    /** A range of the reference that is still to be appended, so that neighbouring segments are copied at once. */
    private int pendingFrom;

    private int pendingTo;

    /**
     * The labels of a range of segments.
     *
     * @param bases their bases
     * @param lengths their lengths, in the byte code
     */
    @SuppressWarnings("ArrayRecordComponent") // Blocks are never compared, and too large to copy.
    record Block(PackedDna bases, byte[] lengths) {}

    private NodeLabels(Layout layout, int[] visits, int firstKept, int endKept) {
        this.layout = layout;
        this.visits = visits;
        this.firstKept = firstKept;
        this.endKept = endKept;
    }

    /** The labels of the segments [from, to). */
    static Block of(Layout layout, int[] visits, int from, int to) {
        NodeLabels labels = new NodeLabels(layout, visits, from, to);
        new LayoutScan(layout, labels).forwards(layout.cutOf(from), layout.cutOf(to - 1) + 1);
        labels.appendPending();
        return new Block(labels.bases.build(), labels.lengths.toArray());
    }

    /** Notes a segment's length if it is in the range, and returns whether its bases are wanted. */
    private boolean addLength(int segment, int length) {
        if (segment < firstKept || segment >= endKept) {
            return false;
        }
        lengths.appendVarInt(visits[segment] == 0 ? 0 : length);
        return visits[segment] > 0;
    }

    @Override
    public void reference(int segment, int from, int to) {
        if (addLength(segment, to - from)) {
            if (from != pendingTo) {
                appendPending();
                pendingFrom = from;
            }
            pendingTo = to;
        }
    }

    @Override
    public void edit(int edit, int firstSegment, int segments) {
        long sequence = layout.edits().shortSequence(edit);
        if (segments == 1 && ShortDna.isShort(sequence)) {
            if (addLength(firstSegment, ShortDna.length(sequence))) {
                appendPending();
                bases.append(ShortDna.bases(sequence), ShortDna.length(sequence));
            }
        } else if (segments > 0) {
            appendPending();
            DnaRange whole = layout.edits().sequence(edit);
            int[] ends = layout.segmentEnds(edit);
            for (int i = 0; i < segments; i++) {
                int from = i == 0 ? 0 : ends[i - 1];
                if (addLength(firstSegment + i, ends[i] - from)) {
                    bases.append(whole.dna(), whole.from() + from, whole.from() + ends[i]);
                }
            }
        }
    }

    private void appendPending() {
        bases.append(layout.region().bases(), pendingFrom, pendingTo);
        pendingFrom = pendingTo;
    }
}
