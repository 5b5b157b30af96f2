package lcpan.dct.internal.analysis.sketch;

import java.util.Arrays;

/** Picked substrings by ascending start, each with a key that is equal for equal content. */
public final class Picks {
    private int[] starts = new int[64];
    private long[] keys = new long[64];
    private int count;
    private long totalLength;

    public void clear() {
        count = 0;
        totalLength = 0;
    }

    public void add(int start, int length, long key) {
        if (count == starts.length) {
            starts = Arrays.copyOf(starts, 2 * count);
            keys = Arrays.copyOf(keys, 2 * count);
        }
        starts[count] = start;
        keys[count++] = key;
        totalLength += length;
    }

    public int count() {
        return count;
    }

    public int start(int index) {
        return starts[index];
    }

    /** All keys, in an array that may be longer than the count. It is not a copy. */
    public long[] keys() {
        return keys;
    }

    public long totalLength() {
        return totalLength;
    }

    /** How many of these picks the others have too, with the same start and key. */
    public int sharedWith(Picks others) {
        int shared = 0;
        int other = 0;
        for (int i = 0; i < count; i++) {
            while (other < others.count && others.starts[other] < starts[i]) {
                other++;
            }
            if (other < others.count && others.starts[other] == starts[i] && others.keys[other] == keys[i]) {
                shared++;
            }
        }
        return shared;
    }
}
