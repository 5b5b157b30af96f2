package lcpan.dct.internal.analysis.count;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;

/** A list of longs in pages of one size. */
final class PageList {
    static final int PAGE = 512;

    private final Pool pool;
    private final List<long[]> pages = new ArrayList<>();
    private long[] lastPage = {};
    private int size;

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

    int pageCount() {
        return pages.size();
    }

    long[] page(int index) {
        return pages.get(index);
    }

    /** How many values a page holds. */
    int filled(int index) {
        return Math.min(PAGE, size - index * PAGE);
    }

    void addAll(long[] values, int from, int count) {
        int copied = 0;
        while (copied < count) {
            if (size % PAGE == 0) {
                lastPage = pool.take();
                pages.add(lastPage);
            }
            int part = Math.min(count - copied, PAGE - size % PAGE);
            System.arraycopy(values, from + copied, lastPage, size % PAGE, part);
            copied += part;
            size += part;
        }
    }

    void clear() {
        pool.giveBack(pages);
        pages.clear();
        size = 0;
    }
}
