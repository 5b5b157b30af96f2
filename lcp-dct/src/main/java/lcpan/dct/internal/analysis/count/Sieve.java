package lcpan.dct.internal.analysis.count;

import java.util.Arrays;

/** Finds which of some well-mixed values are not among many others. One instance serves one thread. */
final class Sieve {
    /** The different arrivals, from index 1. */
    private long[] values = {};

    private boolean[] isKnown = {};

    /** An open-addressed table of indexes into the values, with 0 for empty. */
    private int[] slots = {};

    /** A bit for each arrival, in a word for every four slots. It keeps most known values away from the table. */
    private long[] marks = {};

    private int slotMask;
    private int count;

    /** Empties {@code arrivals}, and adds to {@code known}, once each, those that it lacks. */
    void moveNew(PageList arrivals, PageList known) {
        if (arrivals.size() == 0) {
            return;
        }
        prepare(arrivals.size());
        for (int page = 0; page < arrivals.pageCount(); page++) {
            insert(arrivals.page(page), arrivals.filled(page));
        }
        arrivals.clear();
        for (int page = 0; page < known.pageCount(); page++) {
            strikeOut(known.page(page), known.filled(page));
        }
        int kept = 0;
        for (int i = 1; i <= count; i++) {
            values[kept] = values[i];
            kept += isKnown[i] ? 0 : 1;
        }
        known.addAll(values, 0, kept);
    }

    private void prepare(int arrivals) {
        int slotCount = 8 * Integer.highestOneBit(arrivals);
        if (slotCount > slots.length) {
            slots = new int[slotCount];
            marks = new long[slotCount / 4];
            values = new long[slotCount / 4];
            isKnown = new boolean[slotCount / 4];
        }
        Arrays.fill(slots, 0, slotCount, 0);
        Arrays.fill(marks, 0, slotCount / 4, 0);
        Arrays.fill(isKnown, 0, arrivals + 1, false);
        slotMask = slotCount - 1;
        count = 0;
    }

    private void insert(long[] page, int filled) {
        for (int i = 0; i < filled; i++) {
            long value = page[i];
            int slot = slotOf(value);
            if (slots[slot] == 0) {
                slots[slot] = ++count;
                values[count] = value;
                marks[markWord(value)] |= 1L << value;
            }
        }
    }

    private void strikeOut(long[] page, int filled) {
        for (int from = 0; from < filled; from += Long.SIZE) {
            for (long rest = marked(page, from, Math.min(filled, from + Long.SIZE)); rest != 0; rest &= rest - 1) {
                isKnown[slots[slotOf(page[from + Long.numberOfTrailingZeros(rest)])]] = true;
            }
        }
    }

    /** A bit for each of up to 64 values, from a multiple of 64, whose mark is set. */
    private long marked(long[] page, int from, int to) {
        long marked = 0;
        for (int i = from; i < to; i++) {
            marked |= ((marks[markWord(page[i])] >>> page[i]) & 1) << i;
        }
        return marked;
    }

    private int markWord(long value) {
        return (int) (value >>> 6) & (slotMask >>> 2);
    }

    /** The slot that holds a value, or else the empty one where it belongs. */
    private int slotOf(long value) {
        int slot = (int) (value >>> 24) & slotMask;
        while (slots[slot] != 0 && values[slots[slot]] != value) {
            slot = (slot + 1) & slotMask;
        }
        return slot;
    }
}
