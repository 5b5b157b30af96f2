package lcpan.graph.internal.pipeline.layout;

import lcpan.graph.internal.pipeline.edit.Edits;
import lcpan.graph.internal.pipeline.region.Region;
import lcpan.graph.internal.primitive.Bits;
import lcpan.graph.internal.primitive.LongList;

/**
 * The segments of one region, numbered from 0 along it. At one cut the order is: insertions, the reference segment,
 * substitutions. So a segment's number is the rank of its cut plus the segments of the edits before it.
 *
 * <p>A <em>component</em> is a connected part of the graph: the whole region, or each run if N is left out. An edit is
 * <em>far</em> unless it is an insertion or replaces one reference segment by a sequence. Far edits are listed by their
 * ends too.
 */
public final class Layout {
    private final Region region;
    private final LongList componentBounds;
    private final Bits cuts;
    private final Edits edits;
    private final long[] segmentsBefore;

    /** The far edits, by end: the end in the high half, the edit in the low. */
    private final LongList far;

    private final PositionIndex editsByStart;
    private final PositionIndex farByEnd;
    private final Chains chains;
    private final long segmentCount;
    private final Bits editSegments;

    Layout(
            Region region,
            LongList componentBounds,
            Bits cuts,
            Edits edits,
            PositionIndex editsByStart,
            long[] segmentsBefore,
            LongList far,
            Chains chains) {
        this.region = region;
        this.componentBounds = componentBounds;
        this.cuts = cuts;
        this.edits = edits;
        this.segmentsBefore = segmentsBefore;
        this.far = far;
        this.chains = chains;
        this.editsByStart = editsByStart;
        farByEnd = new PositionIndex(far.size(), this::farEnd, region.length());
        segmentCount = referenceSegments() + segmentsBefore[edits.size()];
        editSegments = new Bits(segmentCount);
    }

    /** The cuts must include those at the ends of all edits. */
    static boolean isFar(Edits edits, int edit, Bits cuts) {
        int afterStart = edits.start(edit) + 1;
        return !edits.hasSequence(edit) || (edits.end(edit) > afterStart && edits.end(edit) > cuts.next(afterStart));
    }

    static long farEntry(int end, int edit) {
        return ((long) end << 32) | edit;
    }

    void markEditSegments(int fromEdit, int toEdit) {
        try (Bits.Marker marker = editSegments.new Marker()) {
            for (int edit = fromEdit; edit < toEdit; edit++) {
                long first = firstSegmentOf(edit);
                for (long segment = first, end = first + segmentsOf(edit); segment < end; segment++) {
                    marker.set(segment);
                }
            }
        }
    }

    public Region region() {
        return region;
    }

    public Edits edits() {
        return edits;
    }

    public Bits cuts() {
        return cuts;
    }

    /** The set of the segment numbers that belong to edits, and not to the reference. */
    public Bits editSegments() {
        return editSegments;
    }

    public long segmentCount() {
        return segmentCount;
    }

    public int referenceSegments() {
        return referenceSegmentsBefore(region.length());
    }

    public int componentCount() {
        return componentBounds.size() / 2;
    }

    public int componentStart(int component) {
        return (int) componentBounds.get(2 * component);
    }

    public int componentEnd(int component) {
        return (int) componentBounds.get(2 * component + 1);
    }

    /** The first component that ends at or after a position. */
    public int componentAt(int position) {
        return componentBounds.size() == 2 && position <= componentEnd(0)
                ? 0
                : componentBounds.firstAtLeast(position) / 2;
    }

    /** The end of each earlier component is a cut that starts no segment. */
    private int referenceSegmentsBefore(int position) {
        return cuts.rank(position) - componentAt(position);
    }

    /** The first edit that starts at or after a position. */
    public int firstEditFrom(int position) {
        return edits.firstFrom(position, editsByStart.from(position), editsByStart.to(position));
    }

    /** The number of the first segment that starts at or after a position. */
    public long firstSegmentFrom(int position) {
        return referenceSegmentsBefore(position) + segmentsBefore[firstEditFrom(position)];
    }

    /** The number of the reference segment that starts at a cut. */
    public long referenceSegmentAt(int cut) {
        return referenceSegmentAt(cut, firstEditFrom(cut));
    }

    /** The same, for a caller that already has {@link #firstEditFrom} of the cut. */
    public long referenceSegmentAt(int cut, int firstEdit) {
        int edit = firstEdit;
        while (edit < edits.size() && edits.end(edit) == cut) {
            edit++;
        }
        return referenceSegmentsBefore(cut) + segmentsBefore[edit];
    }

    public long firstSegmentOf(int edit) {
        return referenceSegmentsBefore(edits.start(edit)) + (edits.isInsertion(edit) ? 0 : 1) + segmentsBefore[edit];
    }

    public int segmentsOf(int edit) {
        return (int) (segmentsBefore[edit + 1] - segmentsBefore[edit]);
    }

    /** Where the segments of an edit's sequence end, as offsets into it. */
    public int[] segmentEnds(int edit) {
        return segmentsOf(edit) == 1 ? new int[] {edits.sequenceLength(edit)} : chains.segmentEnds(edit);
    }

    /** The cut at which a segment, or the chain that it is in, starts. */
    public int cutOf(long segment) {
        int low = 0;
        for (int high = region.length(); low < high; ) {
            int middle = (low + high + 1) >>> 1;
            if (firstSegmentFrom(middle) <= segment) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    /** The index of the first far edit that ends at or after a position. */
    public int firstFarEndingFrom(int position) {
        return far.firstAtLeast(farEntry(position, 0), farByEnd.from(position), farByEnd.to(position));
    }

    /** Where the far edit with an index ends, or -1 if the index is past the last. */
    public int farEnd(int index) {
        return index < far.size() ? (int) (far.get(index) >>> 32) : -1;
    }

    public int farEdit(int index) {
        return (int) far.get(index);
    }

    public int farCount() {
        return far.size();
    }
}
