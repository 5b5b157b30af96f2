package lcpan.graph.internal.primitive;

import java.nio.ByteBuffer;
import java.util.Arrays;

/** A growing array of longs. */
public final class LongList {
    private long[] values = new long[8];
    private int size;

    public void add(long value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, size + size / 2);
        }
        values[size++] = value;
    }

    public void addAll(LongList other) {
        if (size + other.size > values.length) {
            values = Arrays.copyOf(values, size + Math.max(size / 2, other.size));
        }
        System.arraycopy(other.values, 0, values, size, other.size);
        size += other.size;
    }

    public long get(int index) {
        return values[index];
    }

    public void set(int index, long value) {
        values[index] = value;
    }

    public int size() {
        return size;
    }

    public void clear() {
        size = 0;
    }

    /** Sorts the values, and keeps one of each. */
    public void sortDistinct() {
        if (!sortIfNearlySorted()) {
            Arrays.sort(values, 0, size);
        }
        int kept = Math.min(size, 1);
        for (int i = 1; i < size; i++) {
            if (values[i] != values[kept - 1]) {
                values[kept++] = values[i];
            }
        }
        size = kept;
    }

    /** Most lists are nearly in order, and compiling the JDK's sort would take longer than sorting them all. */
    private boolean sortIfNearlySorted() {
        long movesLeft = 4L * size + Long.SIZE;
        for (int i = 1; i < size && movesLeft > 0; i++) {
            long value = values[i];
            int at = i;
            for (; at > 0 && values[at - 1] > value; at--) {
                values[at] = values[at - 1];
            }
            values[at] = value;
            movesLeft -= i - at;
        }
        return movesLeft > 0;
    }

    /** In a sorted list of distinct values, the index of the first that is at least {@code value}. */
    public int firstAtLeast(long value) {
        return firstAtLeast(value, 0, size);
    }

    /** Like {@link #firstAtLeast(long)}, where the answer is known to be from {@code least} to {@code most}. */
    public int firstAtLeast(long value, int least, int most) {
        int found = Arrays.binarySearch(values, least, most, value);
        return found >= 0 ? found : ~found;
    }

    public void writeTo(ByteBuffer out) {
        out.asLongBuffer().put(values, 0, size);
        out.position(out.position() + Long.BYTES * size);
    }
}
