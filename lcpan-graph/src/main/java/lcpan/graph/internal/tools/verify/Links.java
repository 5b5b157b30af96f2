package lcpan.graph.internal.tools.verify;

import java.util.Arrays;
import lcpan.core.internal.concurrent.Workers;
import lcpan.graph.internal.primitive.PagedLongs;

/**
 * Each handle's successors, sorted, in one array. A link from a to b is also one from b's other strand to a's, so it
 * takes two slots, unless it is its own reverse.
 */
final class Links {
    static final int MOST = 1_000_000_000;
    static final int NO_SLOT = -1;

    private static final int HANDLES_IN_A_TASK = 1 << 20;
    private static final int LONGEST_SCAN = 8;

    private final int[] firstSlots;
    private final int[] targets;
    private final boolean repeats;

    /** Indexes links that were made by {@link #pair}. */
    Links(PagedLongs pairs, int handles, Workers workers) {
        firstSlots = new int[handles + 1];
        forEachDirection(pairs, (source, target) -> firstSlots[source]++);
        for (int handle = 0; handle < handles; handle++) {
            firstSlots[handle + 1] += firstSlots[handle];
        }
        // Each handle's slots are filled from their end, which leaves the offset at their start.
        targets = new int[firstSlots[handles]];
        forEachDirection(pairs, (source, target) -> targets[--firstSlots[source]] = target);
        repeats = workers.map(handles / HANDLES_IN_A_TASK + 1, task -> sort(task * HANDLES_IN_A_TASK))
                .contains(true);
    }

    static long pair(int source, int target) {
        return ((long) source << 32) | target;
    }

    private interface Direction {
        void accept(int source, int target);
    }

    private static void forEachDirection(PagedLongs pairs, Direction direction) {
        for (int i = 0; i < pairs.size(); i++) {
            int source = (int) (pairs.get(i) >>> 32);
            int target = (int) pairs.get(i);
            direction.accept(source, target);
            if (source != Segments.flipped(target)) {
                direction.accept(Segments.flipped(target), Segments.flipped(source));
            }
        }
    }

    /** Sorts one task's successors, and returns whether any repeats. */
    private boolean sort(int firstHandle) {
        boolean found = false;
        int last = Math.min(firstHandle + HANDLES_IN_A_TASK, firstSlots.length - 1);
        for (int handle = firstHandle; handle < last; handle++) {
            if (end(handle) - first(handle) > 1) {
                Arrays.sort(targets, first(handle), end(handle));
                for (int slot = first(handle) + 1; slot < end(handle); slot++) {
                    found |= targets[slot] == targets[slot - 1];
                }
            }
        }
        return found;
    }

    boolean hasRepeats() {
        return repeats;
    }

    int first(int handle) {
        return firstSlots[handle];
    }

    int end(int handle) {
        return firstSlots[handle + 1];
    }

    int target(int slot) {
        return targets[slot];
    }

    boolean joins(int source, int target) {
        return slot(source, target) != NO_SLOT;
    }

    /** A slot that is the same for a link, its repeats and their reverses, or {@link #NO_SLOT}. */
    int sharedSlot(int source, int target) {
        return Math.min(slot(source, target), slot(Segments.flipped(target), Segments.flipped(source)));
    }

    private int slot(int source, int target) {
        int from = first(source);
        int to = end(source);
        if (to - from > LONGEST_SCAN) {
            return Math.max(NO_SLOT, Arrays.binarySearch(targets, from, to, target));
        }
        for (int slot = from; slot < to; slot++) {
            if (targets[slot] == target) {
                return slot;
            }
        }
        return NO_SLOT;
    }
}
