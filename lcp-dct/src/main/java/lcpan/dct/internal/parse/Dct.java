package lcpan.dct.internal.parse;

import lcpan.core.internal.rules.Bitstream;

/**
 * Deterministic coin tossing, or DCT (the paper's "Iterative Application of Locally Consistent Parsing").
 *
 * <p>Align the bitstreams of a core and its left neighbour at their right ends. Let t be the lowest bit at which they
 * differ, or the shorter length if they do not. The core's <b>code is 2t + its own bit t</b>, or 2t if it has no such
 * bit. For example, 011011 after 100001 first differs at bit 1, which is set, so its code is 3.
 *
 * <p>There are four routes to a code. {@link DctEncoder} takes the first that decides it:
 *
 * <ol>
 *   <li>At level 1 of DNA, a look-up by the last four bases of both cores ({@link Endings#OF_BASES}).
 *   <li>Above level 1, a look-up by the last three symbols of both ({@link Endings#OF_CODES}).
 *   <li>{@link #ofTails}, on the last 63 bits of both. It also fills those two tables.
 *   <li>{@link #of}, on the whole bitstreams. Only tandem repeats need it.
 * </ol>
 *
 * A <em>tail</em> is a bitstream's last bits, up to 63, behind a 1 that marks their number: 0011 has the tail 10011.
 */
public final class Dct {
    /** A tail holds at most this many of a bitstream's rightmost bits. */
    public static final int TAIL_BITS = 63;

    /** Stands for a code that a route cannot decide. {@link #ofTails} gives it for two full tails that are equal. */
    static final int UNDECIDED = 2 * TAIL_BITS;

    private Dct() {}

    /** The code of {@code right} after {@code left}. */
    public static long of(Bitstream left, Bitstream right) {
        long t = Math.min(left.length(), right.length());
        for (int word = 0; (long) word * Long.SIZE < t; word++) {
            long differing = left.word(word) ^ right.word(word);
            if (differing != 0) {
                t = Math.min(t, (long) word * Long.SIZE + Long.numberOfTrailingZeros(differing));
            }
        }
        return 2 * t + right.bit(t);
    }

    /** The same code from two tails, or {@link #UNDECIDED}. */
    public static int ofTails(long left, long right) {
        assert left != 0 && right != 0;
        long rightMark = Long.highestOneBit(right);
        int t = Long.numberOfTrailingZeros((left ^ right) | Long.highestOneBit(left) | rightMark);
        return 2 * t + ((int) ((right ^ rightMark) >>> t) & 1);
    }

    /** The code of one code after another, for a later round. */
    static int ofCodes(long left, long right) {
        return ofTails(tail(left, width(left)), tail(right, width(right)));
    }

    /** The bits in which a code is written: as many as its value needs, and at least two. */
    static int width(long code) {
        return Long.SIZE - Long.numberOfLeadingZeros(code | 2);
    }

    /** The tail that holds the lowest {@code length} of some bits. */
    public static long tail(long bits, int length) {
        assert length >= 0 && length <= TAIL_BITS;
        long mark = 1L << length;
        return (bits & (mark - 1)) | mark;
    }

    /** How many bits a tail holds. With {@link #TAIL_BITS}, the bitstream may be longer than its tail. */
    public static int tailLength(long tail) {
        return TAIL_BITS - Long.numberOfLeadingZeros(tail);
    }
}
