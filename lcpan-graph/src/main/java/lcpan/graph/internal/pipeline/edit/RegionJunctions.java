package lcpan.graph.internal.pipeline.edit;

import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import lcpan.graph.internal.variants.records.AlleleKind;
import lcpan.graph.internal.variants.records.RecordBatch;
import lcpan.graph.internal.variants.records.RecordCursor;
import org.jspecify.annotations.Nullable;

/**
 * The junctions of a region's breakends, for the events that take more than one. They may stand in any batches, so all
 * are collected first.
 */
final class RegionJunctions {
    /** Two junctions are of one inversion if their starts and their ends each differ by at most this many bases. */
    private static final int TOLERANCE = 50;

    /** The same, for junctions that share an INFO EVENT. */
    private static final int TOLERANCE_IN_EVENT = 1000;

    private final NavigableSet<Junction> entries = new TreeSet<>();
    private final NavigableSet<Junction> exits = new TreeSet<>();
    private final MovedRanges moves = new MovedRanges();

    RegionJunctions(List<RecordBatch> batches) {
        for (RecordBatch batch : batches) {
            if (batch.sizes().hasJunctions()) {
                collect(batch.read());
            }
        }
        moves.sort();
    }

    private void collect(RecordCursor cursor) {
        while (cursor.nextRecord()) {
            while (cursor.nextAllele()) {
                if (cursor.kind() == AlleleKind.INVERSION_ENTRY) {
                    entries.add(Junction.of(cursor));
                } else if (cursor.kind() == AlleleKind.INVERSION_EXIT) {
                    exits.add(Junction.of(cursor));
                }
                moves.add(cursor);
            }
        }
    }

    /** Whether a breakend that jumps along its strand looks like one junction of a range that has moved. */
    boolean isPartOfMove(RecordCursor jump) {
        return moves.includes(jump);
    }

    /** The inversion that an entry or an exit is a junction of, or null if it has no partner. */
    @Nullable
    BreakendInversion inversionOf(RecordCursor breakend) {
        Junction own = Junction.of(breakend);
        boolean isEntry = breakend.kind() == AlleleKind.INVERSION_ENTRY;
        Junction lowest = new Junction(own.start() - TOLERANCE_IN_EVENT, 0, 0, own.inserted());
        BreakendInversion best = null;
        int leastCost = Integer.MAX_VALUE;
        for (Junction other : (isEntry ? exits : entries).tailSet(lowest)) {
            if (other.start() - own.start() > TOLERANCE_IN_EVENT) {
                break;
            }
            BreakendInversion pair = isEntry ? new BreakendInversion(own, other) : new BreakendInversion(other, own);
            int cost = cost(pair.entry(), pair.exit());
            if (cost < leastCost) {
                leastCost = cost;
                best = pair;
            }
        }
        return best;
    }

    /** How ill two junctions fit: those of one event fit best, then the nearest. The largest int is for no pair. */
    private static int cost(Junction entry, Junction exit) {
        int startsApart = Math.abs(entry.start() - exit.start());
        int endsApart = Math.abs(entry.end() - exit.end());
        boolean oneEvent = entry.sharesEventWith(exit);
        if (Math.max(startsApart, endsApart) > (oneEvent ? TOLERANCE_IN_EVENT : TOLERANCE)
                || exit.start() >= entry.end()) {
            return Integer.MAX_VALUE;
        }
        return startsApart + endsApart + (oneEvent ? 0 : 2 * TOLERANCE_IN_EVENT + 1);
    }
}
