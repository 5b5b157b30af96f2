package lcpan.graph.internal.format.gbz;

import java.util.ArrayDeque;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The lists of paths that wait at the segments ahead of a sweep. A segment's list has the paths that start there, and
 * then those of each segment before it, by ascending id. A forward sweep meets these segments in that order and fills
 * the list from the front. A reverse sweep meets them in the opposite order and fills it from the back.
 */
final class Arrivals {
    /** The paths that visit one segment, as {@link RegionPaths} numbers them. */
    static final class Visits {
        int[] paths = {};
        int size;
        boolean hasShortPath;
        private int front;
        private int back;
    }

    /** Lists of the next so many segments are in an array, and the few beyond in a map. */
    private static final int NEAR = 64;

    /** A list is read eight paths at a time. */
    private static final int SPARE_PLACES = 8;

    private final int[] counts;
    private final boolean reverse;
    private final @Nullable Visits[] near = new Visits[NEAR];
    private final TreeMap<Integer, Visits> far = new TreeMap<>();
    private final ArrayDeque<Visits> unused = new ArrayDeque<>();
    private int firstFar = Integer.MAX_VALUE;
    private int current;

    Arrivals(int[] counts, boolean reverse) {
        this.counts = counts;
        this.reverse = reverse;
    }

    /** When the sweep reaches a segment, from 0. */
    private int turn(int segment) {
        return reverse ? counts.length - 1 - segment : segment;
    }

    /** Takes the list of the sweep's next segment, which is null if no path visits it. */
    @Nullable
    Visits take(int segment) {
        advanceTo(segment);
        Visits visits = near[current & (NEAR - 1)];
        near[current & (NEAR - 1)] = null;
        assert visits == null ? counts[segment] == 0 : visits.front == visits.back;
        return visits;
    }

    /** Tells where the sweep is. No list may wait at a segment that it has passed. */
    void advanceTo(int segment) {
        current = turn(segment);
        while (firstFar - current < NEAR) {
            near[firstFar & (NEAR - 1)] = far.remove(firstFar);
            firstFar = far.isEmpty() ? Integer.MAX_VALUE : far.firstKey();
        }
    }

    /** The list of a segment ahead. */
    Visits at(int segment) {
        int turn = turn(segment);
        Visits visits = turn - current < NEAR ? near[turn & (NEAR - 1)] : far.get(turn);
        if (visits == null) {
            visits = unused.isEmpty() ? new Visits() : unused.removeLast();
            visits.size = counts[segment];
            if (visits.paths.length < visits.size + SPARE_PLACES) {
                visits.paths = new int[visits.size + visits.size / 8 + SPARE_PLACES];
            }
            visits.hasShortPath = false;
            visits.front = 0;
            visits.back = visits.size;
            put(turn, visits);
        }
        return visits;
    }

    private void put(int turn, Visits visits) {
        if (turn - current < NEAR) {
            near[turn & (NEAR - 1)] = visits;
        } else {
            far.put(turn, visits);
            firstFar = Math.min(firstFar, turn);
        }
    }

    /** Adds a path that starts at a segment. All must be added before the sweep, in the order of their ids. */
    void addStart(int segment, int path) {
        Visits visits = at(segment);
        visits.paths[visits.front++] = path;
        visits.hasShortPath |= path < 0;
    }

    /** Sets places aside for the paths from the current segment, and returns the first. That is the edge's rank. */
    int reserve(Visits visits, int paths) {
        if (reverse) {
            visits.back -= paths;
            return visits.back;
        }
        visits.front += paths;
        return visits.front - paths;
    }

    /** Moves all of a taken list on to one segment, and returns the edge's rank. The list may not be used again. */
    int moveAll(Visits visits, int segment) {
        if (counts[segment] == visits.size) {
            // No other path comes there, so the list itself can go on.
            put(turn(segment), visits);
            return 0;
        }
        Visits target = at(segment);
        int rank = reserve(target, visits.size);
        System.arraycopy(visits.paths, 0, target.paths, rank, visits.size);
        target.hasShortPath |= visits.hasShortPath;
        release(visits);
        return rank;
    }

    void release(Visits visits) {
        unused.add(visits);
    }
}
