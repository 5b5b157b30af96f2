package lcpan.graph.internal.pipeline.edit;

import java.util.List;
import lcpan.graph.internal.primitive.LongList;
import lcpan.graph.internal.variants.records.AlleleKind;
import lcpan.graph.internal.variants.records.RecordBatch;
import lcpan.graph.internal.variants.records.RecordCursor;

/**
 * Pairs the two junctions by which breakends describe an inversion. They may stand in any batches of a region, so all
 * are collected first. A junction is one long: the start of its range in the high half, and the end in the low.
 */
final class InversionJunctions {
    /** Two junctions are of one inversion if their starts and their ends each differ by at most this many bases. */
    private static final int TOLERANCE = 50;

    private final LongList entries = new LongList();
    private final LongList exits = new LongList();

    InversionJunctions(List<RecordBatch> batches) {
        for (RecordBatch batch : batches) {
            if (batch.sizes().hasInversionJunctions()) {
                collect(batch.read());
            }
        }
        entries.sortDistinct();
        exits.sortDistinct();
    }

    private void collect(RecordCursor cursor) {
        while (cursor.nextRecord()) {
            while (cursor.nextAllele()) {
                if (cursor.kind() == AlleleKind.INVERSION_ENTRY) {
                    entries.add(junction(cursor));
                } else if (cursor.kind() == AlleleKind.INVERSION_EXIT) {
                    exits.add(junction(cursor));
                }
            }
        }
    }

    private static long junction(RecordCursor allele) {
        return ((long) allele.rangeStart() << 32) | allele.rangeEnds().first();
    }

    static int start(long junction) {
        return (int) (junction >>> 32);
    }

    static int end(long junction) {
        return (int) junction;
    }

    /**
     * The entry junction of the allele's inversion, whose range is the one inverted. It is -1 if there is no partner.
     */
    long entryOf(RecordCursor allele) {
        long own = junction(allele);
        if (allele.kind() == AlleleKind.INVERSION_EXIT) {
            return nearest(own, entries);
        }
        return nearest(own, exits) < 0 ? -1 : own;
    }

    private static long nearest(long junction, LongList candidates) {
        long best = -1;
        int leastDistance = Integer.MAX_VALUE;
        int first = candidates.firstAtLeast((long) (start(junction) - TOLERANCE) << 32);
        for (int i = first; i < candidates.size() && start(candidates.get(i)) - start(junction) <= TOLERANCE; i++) {
            int startsApart = Math.abs(start(candidates.get(i)) - start(junction));
            int endsApart = Math.abs(end(candidates.get(i)) - end(junction));
            if (endsApart <= TOLERANCE && startsApart + endsApart < leastDistance) {
                leastDistance = startsApart + endsApart;
                best = candidates.get(i);
            }
        }
        return best;
    }
}
