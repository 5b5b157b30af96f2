package lcpan.graph.internal.pipeline.edit;

import java.util.function.IntPredicate;
import lcpan.graph.internal.primitive.LongList;
import lcpan.graph.internal.variants.records.RecordCursor;

/**
 * Finds the junctions that look like a deletion or a tandem duplication, but are likely part of a range that was moved
 * or copied to another place of its contig.
 *
 * <pre>
 * A B C D  to  A C B D     jumps forwards over B, back over B and C, and forwards over C
 * A B C D  to  A C b D     jumps forwards over B, and has B's two ends in junctions that turn at one place
 * </pre>
 *
 * A junction is kept as one long, with one of its ends in the high half and the other in the low.
 */
final class MovedRanges {
    /** Junctions meet if they are this near, and within a quarter of their length. */
    private static final int TOLERANCE = 50;

    private final LongList forwards = new LongList();
    private final LongList backwards = new LongList();
    private final LongList entries = new LongList();
    private final LongList exits = new LongList();

    /** Passes over an allele that is no junction. */
    void add(RecordCursor allele) {
        LongList list = switch (allele.kind()) {
            case JUMP -> allele.copies() == 0 ? forwards : backwards;
            case INVERSION_ENTRY -> entries;
            case INVERSION_EXIT -> exits;
            default -> null;
        };
        if (list != null) {
            list.add(((long) allele.rangeStart() << 32) | allele.junctionEnd());
            list.add(((long) allele.junctionEnd() << 32) | allele.rangeStart());
        }
    }

    void sort() {
        forwards.sortDistinct();
        backwards.sortDistinct();
        entries.sortDistinct();
        exits.sortDistinct();
    }

    boolean includes(RecordCursor jump) {
        int start = jump.rangeStart();
        int end = jump.junctionEnd();
        int near = Math.min(TOLERANCE, (end - start) / 4);
        boolean isForwards = jump.copies() == 0;
        LongList opposite = isForwards ? backwards : forwards;
        // A deletion and a duplication of just the same range are two alleles of one copy-number variant.
        return meets(opposite, start, near, other -> other > start + near && other != end)
                || meets(opposite, end, near, other -> other < end - near && other != start)
                || (isForwards && isInsertedReversed(start, end, near));
    }

    private boolean isInsertedReversed(int start, int end, int near) {
        return meets(entries, end, near, place -> meets(exits, start, near, other -> Math.abs(other - place) <= near));
    }

    /** Whether a junction has one end near a position, and its other end as wanted. */
    private static boolean meets(LongList junctions, int position, int near, IntPredicate otherEnd) {
        for (int i = junctions.firstAtLeast((long) (position - near) << 32);
                i < junctions.size() && (junctions.get(i) >>> 32) <= (long) position + near;
                i++) {
            if (otherEnd.test((int) junctions.get(i))) {
                return true;
            }
        }
        return false;
    }
}
