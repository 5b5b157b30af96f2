package lcpan.dct.internal.analysis.count;

/**
 * Finds which of some arrivals are not among many known values. One instance serves one thread at a time.
 *
 * <p>Each arrival sets a mark that its low bits choose. The few known values whose mark is set go into a hash set that
 * fits the cache. The arrivals follow, and those that the set lacks are new. Values must be well mixed, and negative,
 * which sets them apart from an empty slot.
 */
final class Sieve {
    /** Copying from these clears an array several times as fast as a loop that the JIT does not unroll. */
    private static final byte[] NO_MARKS = new byte[1 << 12];

    private static final long[] NO_VALUES = new long[1 << 10];

    /** What is left of one page after a step. */
    private final long[] survivors = new long[PageList.PAGE];

    private byte[] marks = {};
    private long[] slots = {};
    private int markMask;
    private int slotMask;

    /** How many more values the set takes before it is too full. */
    private int room;

    /** Empties {@code arrivals}, and adds to {@code known}, once each, those that it lacks. */
    void moveNew(PageList arrivals, PageList known) {
        if (arrivals.size() == 0) {
            return;
        }
        clearMarks(Math.max(NO_MARKS.length, Integer.highestOneBit(16 * arrivals.size())));
        arrivals.forEachPage(this::mark);
        int slotCount = Math.max(NO_VALUES.length, Integer.highestOneBit(6 * arrivals.size()));
        // It is very rare that the known values which are marked by chance overfill the set.
        while (!addMarked(known, slotCount, arrivals.size())) {
            slotCount *= 2;
        }
        arrivals.forEachPage((page, filled) -> known.addAll(survivors, addToSet(page, filled)));
        arrivals.clear();
    }

    private void clearMarks(int count) {
        if (marks.length < count) {
            marks = new byte[count];
        }
        for (int at = 0; at < count; at += NO_MARKS.length) {
            System.arraycopy(NO_MARKS, 0, marks, at, NO_MARKS.length);
        }
        markMask = count - 1;
    }

    private void mark(long[] page, int filled) {
        for (int i = 0; i < filled; i++) {
            marks[(int) page[i] & markMask] = 1;
        }
    }

    /** Makes a set of the known values that are marked. Returns false if that leaves no room for the arrivals. */
    private boolean addMarked(PageList known, int slotCount, int arrivals) {
        if (slots.length < slotCount) {
            slots = new long[slotCount];
        }
        for (int at = 0; at < slotCount; at += NO_VALUES.length) {
            System.arraycopy(NO_VALUES, 0, slots, at, NO_VALUES.length);
        }
        slotMask = slotCount - 1;
        room = slotCount / 4 * 3 - arrivals;
        known.forEachPage((page, filled) -> {
            int marked = keepMarked(page, filled);
            room -= marked;
            addToSet(survivors, room >= 0 ? marked : 0);
        });
        return room >= 0;
    }

    private int keepMarked(long[] page, int filled) {
        int kept = 0;
        for (int i = 0; i < filled; i++) {
            long value = page[i];
            survivors[kept] = value;
            kept += marks[(int) value & markMask];
        }
        return kept;
    }

    /** Adds values to the set. Those that it lacked become the survivors, whose number is returned. */
    private int addToSet(long[] values, int count) {
        int added = 0;
        for (int i = 0; i < count; i++) {
            long value = values[i];
            assert value < 0;
            int slot = (int) (value >>> 28) & slotMask;
            long found = slots[slot];
            // The slot holds another value. One test for "taken" and "different" is mispredicted less than two.
            while ((found & -(found ^ value)) < 0) {
                slot = (slot + 1) & slotMask;
                found = slots[slot];
            }
            slots[slot] = value;
            survivors[added] = value;
            added += (int) (~found >>> 63);
        }
        return added;
    }
}
