package lcpan.graph.internal.pipeline.haplotype;

import lcpan.graph.internal.pipeline.edit.Edits;
import lcpan.graph.internal.pipeline.layout.Layout;
import lcpan.graph.internal.primitive.LongList;

/**
 * A walk through one span, as legs. A leg is a range of segment numbers: all of them for an edit's chain, or only the
 * reference's among them, forwards or backwards. So the reference itself is a single leg.
 */
public final class Walk {
    /** How a leg's range is walked. */
    public enum Leg {
        REFERENCE,
        INVERTED_REFERENCE,
        CHAIN
    }

    private static final Leg[] LEGS = Leg.values();

    private final Layout layout;
    private final int span;

    /** Two for each leg: its first number and, in the lowest two bits, its kind; then the number past its last. */
    private final LongList legs = new LongList();

    private int position;
    private long bases;

    /** Starts at the span's start. */
    Walk(Layout layout, int span) {
        this.layout = layout;
        this.span = span;
        this.position = layout.spanStart(span);
    }

    public static Walk ofReference(Layout layout, int span) {
        return new Walk(layout, span).finish();
    }

    /** Follows the reference up to an edit, and then the edit. */
    void take(int edit) {
        Edits edits = layout.edits();
        follow(Leg.REFERENCE, edits.start(edit));
        if (edits.isInversion(edit)) {
            follow(Leg.INVERTED_REFERENCE, edits.end(edit));
        } else if (edits.hasSequence(edit)) {
            long first = layout.firstSegmentOf(edit);
            add(Leg.CHAIN, first, first + layout.segmentsOf(edit));
            bases += edits.sequenceLength(edit);
        }
        position = edits.end(edit);
    }

    Walk finish() {
        follow(Leg.REFERENCE, layout.spanEnd(span));
        return this;
    }

    private void follow(Leg kind, int to) {
        if (to > position) {
            // A leg starts with a step, so that the first part of a line is never empty.
            long end = kind == Leg.REFERENCE
                    ? layout.firstSegmentFrom(to)
                    : layout.referenceSegmentAt(layout.cuts().previous(to - 1)) + 1;
            add(kind, layout.referenceSegmentAt(position), end);
            bases += to - position;
            position = to;
        }
    }

    @SuppressWarnings("EnumOrdinal") // The legs never leave the process.
    private void add(Leg kind, long from, long to) {
        legs.add((from << 2) | kind.ordinal());
        legs.add(to);
    }

    public Layout layout() {
        return layout;
    }

    public int span() {
        return span;
    }

    /** The length of what it spells. */
    public long bases() {
        return bases;
    }

    /** Zero if deletions leave nothing of the span. */
    public int legCount() {
        return legs.size() / 2;
    }

    public Leg kind(int leg) {
        return LEGS[(int) legs.get(2 * leg) & 3];
    }

    public long from(int leg) {
        return legs.get(2 * leg) >>> 2;
    }

    public long to(int leg) {
        return legs.get(2 * leg + 1);
    }
}
