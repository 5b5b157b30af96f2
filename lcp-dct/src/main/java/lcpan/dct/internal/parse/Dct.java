package lcpan.dct.internal.parse;

import lcpan.core.internal.rules.Bitstream;

/** Deterministic coin tossing: the code of a bitstream after its left neighbour. */
public final class Dct {
    /** A tail holds at most this many of a bitstream's rightmost bits. */
    public static final int TAIL_BITS = 63;

    /** What {@link #ofTails} gives, or more, when the tails are too short to decide. */
    static final int UNDECIDED = 2 * TAIL_BITS;

    private Dct() {}

    /** The code, from tails. A tail's stop is the bit just above it, and the tail is zero from there up. */
    public static int ofTails(long left, long leftStop, long right, long rightStop) {
        long differing = (left ^ right) | leftStop | rightStop;
        // A shift by a variable costs several instructions on Java 17, so the bit is picked with a mask.
        long bit = right & differing & -differing;
        return 2 * Long.numberOfTrailingZeros(differing) + (int) (-bit >>> 63);
    }

    /** The code of one code after another, for a later round. */
    static int ofCodes(long left, long right) {
        return ofTails(left, 1L << width(left), right, 1L << width(right));
    }

    /** The code, from whole bitstreams. */
    public static long of(Bitstream left, Bitstream right) {
        long differsAt = Math.min(left.length(), right.length());
        for (int word = 0; (long) word * Long.SIZE < differsAt; word++) {
            long differing = left.word(word) ^ right.word(word);
            if (differing != 0) {
                differsAt = Math.min(differsAt, (long) word * Long.SIZE + Long.numberOfTrailingZeros(differing));
            }
        }
        return 2 * differsAt + right.bit(differsAt);
    }

    /** The bits in which a code is written. */
    static int width(long code) {
        return Long.SIZE - Long.numberOfLeadingZeros(code | 2);
    }
}
