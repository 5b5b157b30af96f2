package lcpan.graph.internal.pipeline.haplotype;

import java.util.function.LongConsumer;
import lcpan.graph.internal.pipeline.edit.Edits;
import lcpan.graph.internal.pipeline.layout.Junctions;
import lcpan.graph.internal.pipeline.layout.Layout;
import lcpan.graph.internal.primitive.LongList;

/**
 * The steps of a walk, as ranges of segment numbers. In the range of an edit every segment is a step. In a range of the
 * reference, the edits' segments that lie between are passed over, so the whole reference is a single range.
 */
public final class StepRanges {
    /** How a range is walked. */
    public enum Kind {
        REFERENCE,
        INVERTED_REFERENCE,
        CHAIN
    }

    private static final Kind[] KINDS = Kind.values();

    private final Layout layout;

    /** Two longs for each range: its first number with its kind in the lowest two bits, and then its end. */
    private final LongList ranges = new LongList();

    private int position;

    public StepRanges(Walk walk) {
        layout = walk.layout();
        position = walk.start();
        for (int i = 0; i < walk.editCount(); i++) {
            take(walk.edit(i));
        }
        follow(Kind.REFERENCE, walk.end());
    }

    private void take(int edit) {
        Edits edits = layout.edits();
        follow(Kind.REFERENCE, edits.start(edit));
        if (edits.isInversion(edit)) {
            follow(Kind.INVERTED_REFERENCE, edits.end(edit));
        } else if (edits.hasSequence(edit)) {
            long first = layout.firstSegmentOf(edit);
            add(Kind.CHAIN, first, first + layout.segmentsOf(edit));
        }
        position = edits.end(edit);
    }

    private void follow(Kind kind, int to) {
        if (to > position) {
            // Each range starts with a step, so that the first job of a line always writes one.
            long end = kind == Kind.REFERENCE
                    ? layout.firstSegmentFrom(to)
                    : layout.referenceSegmentAt(layout.cuts().previous(to - 1)) + 1;
            add(kind, layout.referenceSegmentAt(position), end);
            position = to;
        }
    }

    @SuppressWarnings("EnumOrdinal") // The ranges never leave the process.
    private void add(Kind kind, long from, long to) {
        ranges.add((from << 2) | kind.ordinal());
        ranges.add(to);
    }

    /** Gives each step as a side, which {@link Junctions} defines. */
    public void forEachSide(LongConsumer sides) {
        for (int range = 0; range < count(); range++) {
            boolean backwards = kind(range) == Kind.INVERTED_REFERENCE;
            for (long i = from(range); i < to(range); i++) {
                long segment = backwards ? from(range) + to(range) - 1 - i : i;
                if (kind(range) == Kind.CHAIN || !layout.editSegments().get(segment)) {
                    sides.accept(backwards ? Junctions.backward(segment) : Junctions.forward(segment));
                }
            }
        }
    }

    public Layout layout() {
        return layout;
    }

    public int count() {
        return ranges.size() / 2;
    }

    public Kind kind(int range) {
        return KINDS[(int) ranges.get(2 * range) & 3];
    }

    public long from(int range) {
        return ranges.get(2 * range) >>> 2;
    }

    public long to(int range) {
        return ranges.get(2 * range + 1);
    }
}
