package lcpan.graph.internal.tools.verify;

import java.util.HashSet;
import java.util.Set;
import lcpan.graph.internal.primitive.PagedLongs;

/**
 * Finds whether a walk spells a whole haplotype. The search starts at a reference step before the change, and ends once
 * the walk is back on the reference path at the right position. A state of the search is one long, with a handle in the
 * high half and, in the low half, the position on the haplotype where that handle would start. An instance belongs to
 * one thread.
 */
final class WalkSearch {
    /** How far before a change its walk may leave the reference path, as it does where alleles keep their flanks. */
    private static final int CONTEXT_BASES = 10_000;

    private static final long POSITION = 0xFFFF_FFFFL;

    private final Segments segments;
    private final Links links;
    private final FirstSteps firstSteps;
    private final PagedLongs pending = new PagedLongs();

    /** The states that were followed. Most searches follow one or two, and a set would cost more than they do. */
    private final long[] firstFollowed = new long[8];

    private Set<Long> laterFollowed = new HashSet<>();
    private int followedCount;

    WalkSearch(Graph graph, FirstSteps firstSteps) {
        this.segments = graph.segments();
        this.links = graph.links();
        this.firstSteps = firstSteps;
    }

    boolean spells(Haplotype haplotype) {
        ReferencePath path = haplotype.path();
        if (haplotype.limit() == path.start()) {
            return true;
        }
        pending.clear();
        if (!laterFollowed.isEmpty()) {
            // Clearing would cost as much as the largest search so far.
            laterFollowed = new HashSet<>();
        }
        followedCount = 0;
        int step = path.stepAt(haplotype.start());
        if (step > 0 && leavesBefore(step, Segments.NO_HANDLE, haplotype)) {
            return true;
        }
        int farthest = haplotype.leftmostStart() - CONTEXT_BASES;
        for (step--; step > 0 && path.position(step + 1) > farthest; step--) {
            if (leavesBefore(step, path.handle(step), haplotype)) {
                return true;
            }
        }
        if (step > 0) {
            return false;
        }
        firstSteps.forEach(haplotype, handle -> pending.add(state(handle, path.start())));
        return search(haplotype);
    }

    /** Searches the walks that keep to the path before a step, and then take any handle but {@code tried}. */
    private boolean leavesBefore(int step, int tried, Haplotype haplotype) {
        ReferencePath path = haplotype.path();
        if (path.position(step) == haplotype.limit()) {
            return true;
        }
        addSuccessors(path.handle(step - 1), path.position(step), tried);
        return search(haplotype);
    }

    private void addSuccessors(int handle, long position, int except) {
        for (int slot = links.first(handle); slot < links.end(handle); slot++) {
            if (links.target(slot) != except) {
                pending.add(state(links.target(slot), position));
            }
        }
    }

    private boolean search(Haplotype haplotype) {
        while (pending.size() > 0) {
            long state = pending.removeLast();
            int handle = (int) (state >>> 32);
            long position = state & POSITION;
            if (isBackOnPath(handle, position, haplotype)) {
                return true;
            }
            if (!segments.isDefined(handle)) {
                continue;
            }
            OrientedRange bases = segments.bases(handle);
            if (haplotype.has(bases, position) && isNew(state)) {
                if (position + bases.length() == haplotype.limit()) {
                    return true;
                }
                addSuccessors(handle, position + bases.length(), Segments.NO_HANDLE);
            }
        }
        return false;
    }

    private static boolean isBackOnPath(int handle, long position, Haplotype haplotype) {
        long past = position - haplotype.replacementEnd();
        if (past < 0) {
            return false;
        }
        ReferencePath path = haplotype.path();
        int onTarget = (int) (haplotype.end() + past);
        int step = path.stepAt(onTarget);
        return path.position(step) == onTarget && path.handle(step) == handle;
    }

    private boolean isNew(long state) {
        for (int i = 0; i < followedCount; i++) {
            if (firstFollowed[i] == state) {
                return false;
            }
        }
        if (followedCount == firstFollowed.length) {
            return laterFollowed.add(state);
        }
        firstFollowed[followedCount++] = state;
        return true;
    }

    private static long state(int handle, long position) {
        return ((long) handle << 32) | position;
    }
}
