package lcpan.core.internal.rules;

/**
 * Applies the rules to packed DNA. A <em>window</em> is a word of 32 bases. The rules need the bases on both sides of
 * a core's end, so a window decides only its middle 24, and windows overlap.
 */
public final class DnaScan {
    /** How many bases a window decides, which is also the distance between two windows. */
    public static final int DECIDED_BASES = 24;

    /** How many bases of a window come before those that it decides. */
    public static final int BASES_BEFORE = CoreFinder.SYMBOLS_BEFORE;

    /** The bits of {@link #lastBases} that belong to its first window. */
    public static final long FIRST_WINDOW = 0x5555_5555_5555L;

    private static final long LOW_BITS = 0x5555_5555_5555_5555L;
    private static final long HIGH_BITS = ~LOW_BITS;

    /** The next base of a window stands two bits lower. */
    private static final int STEP = -2;

    private DnaScan() {}

    /**
     * Marks the last base of each core, in two windows at once. Bit 2j is for the j-th decided base of the first
     * window, and bit 2j + 1 for that of the second. Bits from 48 up mean nothing.
     */
    public static long lastBases(long first, long second) {
        // A comparison needs one bit of a base's two, so the windows take turns in the bits of one word.
        long high = (first & HIGH_BITS) | ((second >>> 1) & LOW_BITS);
        long low = ((first << 1) & HIGH_BITS) | (second & LOW_BITS);
        long less = greater(high << 2, low << 2, high, low);
        long greater = greater(high, low, high << 2, low << 2);
        return Long.reverse(CoreFinder.lastSymbols(less, greater, STEP)) >>> (2 * BASES_BEFORE);
    }

    /** Compares 64 pairs of two-bit numbers. */
    private static long greater(long high, long low, long otherHigh, long otherLow) {
        return (high & ~otherHigh) | (low & ~otherLow & ~(high ^ otherHigh));
    }
}
