package lcpan.graph.internal.primitive;

import java.util.Arrays;

/** A list of longs in pages, so that growing to gigabytes copies nothing. */
public final class PagedLongs {
    private static final int PAGE_BITS = 13;
    private static final int PAGE = 1 << PAGE_BITS;
    private static final int FIRST_CAPACITY = 16;

    private long[][] pages = {new long[FIRST_CAPACITY]};
    private int capacity = FIRST_CAPACITY;
    private int size;

    public int size() {
        return size;
    }

    public long get(int index) {
        return pages[index >>> PAGE_BITS][index & (PAGE - 1)];
    }

    public void set(int index, long value) {
        pages[index >>> PAGE_BITS][index & (PAGE - 1)] = value;
    }

    public void add(long value) {
        if (size == capacity) {
            grow();
        }
        set(size++, value);
    }

    /** Adds zeros until there are {@code newSize} values. */
    public void padTo(int newSize) {
        while (size < newSize) {
            add(0);
        }
    }

    public long removeLast() {
        return get(--size);
    }

    public void clear() {
        size = 0;
    }

    public long[] toSortedArray() {
        long[] values = new long[size];
        Arrays.setAll(values, this::get);
        Arrays.sort(values);
        return values;
    }

    private void grow() {
        if (capacity < PAGE) {
            capacity *= 2;
            pages[0] = Arrays.copyOf(pages[0], capacity);
            return;
        }
        int page = capacity >>> PAGE_BITS;
        if (page == pages.length) {
            pages = Arrays.copyOf(pages, 2 * page);
        }
        pages[page] = new long[PAGE];
        capacity = Math.addExact(capacity, PAGE);
    }
}
