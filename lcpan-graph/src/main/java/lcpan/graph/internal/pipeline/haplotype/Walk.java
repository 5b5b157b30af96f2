package lcpan.graph.internal.pipeline.haplotype;

import java.util.function.LongConsumer;
import lcpan.graph.internal.pipeline.edit.Edits;
import lcpan.graph.internal.pipeline.layout.Junctions;
import lcpan.graph.internal.pipeline.layout.Layout;
import lcpan.graph.internal.primitive.LongList;

/**
 * A walk through one component, as stepRanges. A stepRange is a range of segment numbers: all of them for an edit's
 * chain, or only the reference's among them, forwards or backwards. So the reference itself is a single stepRange.
 */
public final class Walk {
    /** How a stepRange's range is walked. */
    public enum StepRange {
        REFERENCE,
        INVERTED_REFERENCE,
        CHAIN
    }

    private static final StepRange[] KINDS = StepRange.values();

    private final Layout layout;
    private final int component;

    /**
     * Two for each stepRange: its first number and, in the lowest two bits, its kind; then the number past its last.
     */
    private final LongList stepRanges = new LongList();

    private int position;
    private long bases;

    /** Starts at the component's start. */
    Walk(Layout layout, int component) {
        this.layout = layout;
        this.component = component;
        this.position = layout.componentStart(component);
    }

    public static Walk ofReference(Layout layout, int component) {
        return new Walk(layout, component).finish();
    }

    /** Follows the reference up to an edit, and then the edit. */
    void take(int edit) {
        Edits edits = layout.edits();
        follow(StepRange.REFERENCE, edits.start(edit));
        if (edits.isInversion(edit)) {
            follow(StepRange.INVERTED_REFERENCE, edits.end(edit));
        } else if (edits.hasSequence(edit)) {
            long first = layout.firstSegmentOf(edit);
            add(StepRange.CHAIN, first, first + layout.segmentsOf(edit));
            bases += edits.sequenceLength(edit);
        }
        position = edits.end(edit);
    }

    Walk finish() {
        follow(StepRange.REFERENCE, layout.componentEnd(component));
        return this;
    }

    private void follow(StepRange kind, int to) {
        if (to > position) {
            // A stepRange starts with a step, so that the first part of a line is never empty.
            long end = kind == StepRange.REFERENCE
                    ? layout.firstSegmentFrom(to)
                    : layout.referenceSegmentAt(layout.cuts().previous(to - 1)) + 1;
            add(kind, layout.referenceSegmentAt(position), end);
            bases += to - position;
            position = to;
        }
    }

    @SuppressWarnings("EnumOrdinal") // The stepRanges never leave the process.
    private void add(StepRange kind, long from, long to) {
        stepRanges.add((from << 2) | kind.ordinal());
        stepRanges.add(to);
    }

    /** Gives each step as a side, which {@link Junctions} defines. */
    public void forEachSide(LongConsumer sides) {
        for (int range = 0; range < stepRangeCount(); range++) {
            boolean backwards = kind(range) == StepRange.INVERTED_REFERENCE;
            for (long i = from(range); i < to(range); i++) {
                long segment = backwards ? from(range) + to(range) - 1 - i : i;
                if (kind(range) == StepRange.CHAIN || !layout.editSegments().get(segment)) {
                    sides.accept(backwards ? Junctions.backward(segment) : Junctions.forward(segment));
                }
            }
        }
    }

    public Layout layout() {
        return layout;
    }

    public int component() {
        return component;
    }

    /** The length of what it spells. */
    public long bases() {
        return bases;
    }

    /** Zero if deletions leave nothing of the component. */
    public int stepRangeCount() {
        return stepRanges.size() / 2;
    }

    public StepRange kind(int stepRange) {
        return KINDS[(int) stepRanges.get(2 * stepRange) & 3];
    }

    public long from(int stepRange) {
        return stepRanges.get(2 * stepRange) >>> 2;
    }

    public long to(int stepRange) {
        return stepRanges.get(2 * stepRange + 1);
    }
}
