package lcpan.core.internal.sequence;

import java.util.Arrays;

/** Collects a sequence's gaps from left to right, joining those that touch. */
final class GapList {
    private static final int[] NONE = {};

    private int[] bounds = NONE;
    private int size;

    void add(int start, int end) {
        if (size > 0 && bounds[size - 1] == start) {
            bounds[size - 1] = end;
            return;
        }
        if (size == bounds.length) {
            bounds = Arrays.copyOf(bounds, Math.max(8, 2 * size));
        }
        bounds[size++] = start;
        bounds[size++] = end;
    }

    /** Adds the gaps of {@code source} within [from, to), moved so that {@code from} lands on {@code at}. */
    void addAll(Sequence source, int from, int to, int at) {
        int start = source.runEnd(from);
        while (start < to) {
            int end = Math.min(source.runStart(start), to);
            add(start - from + at, end - from + at);
            start = source.runEnd(end);
        }
    }

    int[] toBounds() {
        return size == 0 ? NONE : Arrays.copyOf(bounds, size);
    }

    void clear() {
        size = 0;
    }
}
