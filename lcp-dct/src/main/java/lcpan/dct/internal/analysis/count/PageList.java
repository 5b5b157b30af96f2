package lcpan.dct.internal.analysis.count;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;

/** A list of longs in pages of one size. It keeps no order. */
final class PageList {
    /**
     * The garbage collector moves objects into buffers of 8 kB. Four pages of this size fill one. With 256 values only
     * three would fit, and a quarter of the memory would be lost.
     */
    static final int PAGE = 252;

    private final Pool pool;

    /** Only the last page may have room left. */
    private final List<long[]> pages = new ArrayList<>();

    private int size;

    /** Receives a page and the number of values in it. */
    @FunctionalInterface
    interface PageVisitor {
        void visit(long[] page, int filled);
    }

    /** Pages that lists gave back, for any thread to take. */
    static final class Pool {
        private final ArrayDeque<long[]> free = new ArrayDeque<>();
        private long made;

        synchronized long[] take() {
            if (!free.isEmpty()) {
                return free.removeLast();
            }
            made++;
            return new long[PAGE];
        }

        synchronized void giveBack(List<long[]> pages) {
            free.addAll(pages);
        }

        synchronized long bytes() {
            return made * PAGE * Long.BYTES;
        }
    }

    PageList(Pool pool) {
        this.pool = pool;
    }

    int size() {
        return size;
    }

    void forEachPage(PageVisitor visitor) {
        for (int index = 0; index < pages.size(); index++) {
            visitor.visit(pages.get(index), Math.min(PAGE, size - index * PAGE));
        }
    }

    /** Takes over a full page from the pool, without a copy. */
    void addPage(long[] page) {
        pages.add(size / PAGE, page);
        size += PAGE;
    }

    /** Copies the first {@code count} values. */
    void addAll(long[] values, int count) {
        int copied = 0;
        while (copied < count) {
            if (size % PAGE == 0) {
                pages.add(pool.take());
            }
            int fitting = Math.min(count - copied, PAGE - size % PAGE);
            System.arraycopy(values, copied, pages.get(size / PAGE), size % PAGE, fitting);
            copied += fitting;
            size += fitting;
        }
    }

    void clear() {
        pool.giveBack(pages);
        pages.clear();
        size = 0;
    }
}
