package lcpan.graph.internal.variants.records;

import java.util.ArrayList;
import java.util.List;

/**
 * Where some of a contig's records go: to the whole contig, or to one of the ranges that are built of it.
 *
 * <p>An index must not change a result, and all that every index knows of a record is POS, and END or else REF's
 * length. So SVLEN and a breakend's mate count only for a record that starts at most {@link #LOOK_BACK} bases outside
 * the range, and a reader with an index reads from {@link #from} to {@link #to}.
 */
public final class Route {
    public static final int LOOK_BACK = 100_000;

    /** A breakend this near to a range may be the partner of a junction within it. */
    public static final int BREAKEND_MARGIN = 1024;

    /** Which of a contig's ranges holds an allele. */
    public enum Holder {
        THIS_RANGE,
        ANOTHER_RANGE,
        NONE
    }

    private final String key;

    /** The start and end of each of the contig's ranges, in order. At the contig's own ends they have no limit. */
    private final long[] bounds;

    private final int index;

    /** How far after the range a record may start. Only a breakend reaches back by more than a base. */
    private final int lookAhead;

    private Route(String key, long[] bounds, int index, int lookAhead) {
        this.lookAhead = lookAhead;
        this.key = key;
        this.bounds = bounds;
        this.index = index;
    }

    /** Takes every record. */
    public static Route all(String key) {
        return new Route(key, new long[] {Long.MIN_VALUE, Long.MAX_VALUE}, 0, 0);
    }

    /** The routes of ranges that do not overlap. {@code ranges} has the start and end of each, in order. */
    public static List<Route> forRanges(String contig, int contigLength, int[] ranges, boolean withBreakends) {
        // A record beyond the contig must be met, so that it is refused or counted as in a whole build.
        long[] bounds = new long[ranges.length];
        for (int i = 0; i < ranges.length; i++) {
            bounds[i] = ranges[i] == 0 ? Long.MIN_VALUE : ranges[i] == contigLength ? Long.MAX_VALUE : ranges[i];
        }
        List<Route> routes = new ArrayList<>();
        for (int index = 0; 2 * index < ranges.length; index++) {
            routes.add(new Route(contig + "\t" + ranges[2 * index], bounds, index, withBreakends ? LOOK_BACK : 1));
        }
        return routes;
    }

    /** What the route's batches are filed under. */
    public String key() {
        return key;
    }

    public long start() {
        return bounds[2 * index];
    }

    public long end() {
        return bounds[2 * index + 1];
    }

    public boolean takesAll() {
        return start() == Long.MIN_VALUE && end() == Long.MAX_VALUE;
    }

    /** The start of the range to ask an index for. */
    public int from() {
        return start() == Long.MIN_VALUE ? Integer.MIN_VALUE : (int) start() - LOOK_BACK;
    }

    /** The end of the range to ask an index for. */
    public int to() {
        return end() == Long.MAX_VALUE ? Integer.MAX_VALUE : (int) end() + lookAhead;
    }

    /** Which range holds all of [start, end). An insertion belongs to the range that holds the base before it. */
    public Holder holderOf(long start, long end) {
        long firstBase = start == end ? start - 1 : start;
        int low = 0;
        for (int high = bounds.length / 2 - 1; low < high; ) {
            int middle = (low + high) >>> 1;
            if (bounds[2 * middle + 1] <= firstBase) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        if (firstBase < bounds[2 * low] || end > bounds[2 * low + 1]) {
            return Holder.NONE;
        }
        return low == index ? Holder.THIS_RANGE : Holder.ANOTHER_RANGE;
    }
}
