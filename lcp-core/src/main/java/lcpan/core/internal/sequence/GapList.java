package lcpan.core.internal.sequence;

import java.util.Arrays;

/** Collects a sequence's gaps from left to right, joining those that touch. */
public final class GapList {
    private static final int[] NONE = {};

    private int[] bounds = NONE;
    private int size;

    public void add(int start, int end) {
        assert start <= end && (size == 0 || bounds[size - 1] <= start);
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

    /** How many positions of [from, to) lie in a gap. */
    public long countWithin(int from, int to) {
        int found = Arrays.binarySearch(bounds, 0, size, from);
        long count = 0;
        for (int i = (found >= 0 ? found : ~found) & ~1; i < size && bounds[i] < to; i += 2) {
            count += Math.max(0, Math.min(to, bounds[i + 1]) - Math.max(from, bounds[i]));
        }
        return count;
    }

    int[] toBounds() {
        return size == 0 ? NONE : Arrays.copyOf(bounds, size);
    }

    public void clear() {
        size = 0;
    }
}
