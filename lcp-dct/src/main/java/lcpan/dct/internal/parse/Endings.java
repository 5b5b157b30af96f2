package lcpan.dct.internal.parse;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * Tables of DCT codes. The last few bits of two bitstreams nearly always decide the code, so each core is reduced to
 * one byte, its <em>ending</em>, and a pair of endings is looked up.
 *
 * <p>An ending holds the bitstream's last six bits. At level 1 of DNA the two bits above them are the base before those
 * three. At higher levels they tell the seventh bit: 0, 1, {@link #ABSENT} or {@link #UNSEEN}.
 */
final class Endings {
    private static final VarHandle CHAR = MethodHandles.byteArrayViewVarHandle(char[].class, ByteOrder.LITTLE_ENDIAN);

    private static final int LOW_BITS = 6;
    private static final int LOW = (1 << LOW_BITS) - 1;

    /** The bitstream has only six bits. */
    private static final int ABSENT = 2;

    /** The last three symbols do not show whether there is a seventh bit. */
    private static final int UNSEEN = 3;

    /** The ending of a core with a symbol above 15. No other has it, since it would be three equal symbols. */
    private static final int UNKNOWN = ABSENT << LOW_BITS;

    /** The ending of three symbols, indexed by {@link SymbolBuffer#threeUpTo}. */
    private static final byte[] ENDING_OF_SYMBOLS = endingsOfSymbols();

    /** The codes of level-1 DNA cores, indexed by {@link #pair}. */
    static final byte[] OF_BASES = codesOfSixBits();

    /** The codes of higher cores, indexed in the same way. */
    static final byte[] OF_CODES = OF_BASES.clone();

    static {
        // Where the last six bits agree, the two above them may still decide.
        for (int left = 0; left < 1 << Byte.SIZE; left++) {
            for (int right = left & LOW; right < 1 << Byte.SIZE; right += 1 << LOW_BITS) {
                OF_BASES[pair(left, right)] = (byte) codeOfFourBases(left, right);
                OF_CODES[pair(left, right)] = (byte) codeOfSeventhBits(left >> LOW_BITS, right >> LOW_BITS);
            }
        }
        for (int other = 0; other < 1 << Byte.SIZE; other++) {
            OF_CODES[pair(UNKNOWN, other)] = Dct.UNDECIDED;
            OF_CODES[pair(other, UNKNOWN)] = Dct.UNDECIDED;
        }
    }

    private Endings() {}

    /** The endings of a core's left neighbour and of the core, as they read from an array of endings. */
    static int pair(int left, int right) {
        return left | (right << Byte.SIZE);
    }

    /** Computes 64 by 64 codes and copies them, since this runs in the interpreter at every start. */
    private static byte[] codesOfSixBits() {
        byte[] codes = new byte[1 << (2 * Byte.SIZE)];
        for (int right = 0; right <= LOW; right++) {
            int row = pair(0, right);
            for (int left = 0; left <= LOW; left++) {
                codes[row + left] = (byte) Dct.ofTails(left + LOW + 1, right + LOW + 1);
            }
            repeatFourTimes(codes, row, 1 << LOW_BITS);
        }
        repeatFourTimes(codes, 0, codes.length / 4);
        return codes;
    }

    private static void repeatFourTimes(byte[] codes, int from, int length) {
        System.arraycopy(codes, from, codes, from + length, length);
        System.arraycopy(codes, from, codes, from + 2 * length, 2 * length);
    }

    /** The code of two DNA cores whose last three bases agree. */
    private static int codeOfFourBases(int left, int right) {
        int repeated = (right >> 2) & 3;
        if (((right >> 4) & 3) != repeated) {
            // Only RINT cores are longer than three bases, so these two are equal.
            return 2 * LOW_BITS;
        }
        boolean bothLonger = left == right && right >> LOW_BITS == repeated;
        return bothLonger ? Dct.UNDECIDED : Dct.ofTails(Dct.tail(left, Byte.SIZE), Dct.tail(right, Byte.SIZE));
    }

    /** The code of two higher cores whose last six bits agree. */
    private static int codeOfSeventhBits(int left, int right) {
        if (right == ABSENT) {
            return 2 * LOW_BITS;
        }
        return right != UNSEEN && left != UNSEEN && left != right ? 2 * LOW_BITS + right : Dct.UNDECIDED;
    }

    private static byte[] endingsOfSymbols() {
        byte[] endings = new byte[1 << 12];
        for (int index = 0; index < endings.length; index++) {
            endings[index] = (byte) endingOf(index & 15, index >> 8, (index >> 4) & 15);
        }
        endings[0] = (byte) UNKNOWN;
        return endings;
    }

    private static int endingOf(int first, int middle, int last) {
        int bits = (((first << Dct.width(middle)) | middle) << Dct.width(last)) | last;
        if ((first | middle | last) > 3) {
            return bits & (2 * LOW + 1);
        }
        // Only a core of three symbols ends in a peak or a valley.
        return bits | (((middle - first) * (middle - last) > 0 ? ABSENT : UNSEEN) << LOW_BITS);
    }

    /** The ending of a core above level 1, from {@link SymbolBuffer#threeUpTo} of its last symbol. */
    static byte of(int threeSymbols) {
        return ENDING_OF_SYMBOLS[threeSymbols & 0xFFF];
    }

    /**
     * Writes the code of each core i but the first, or {@link Dct#UNDECIDED}, to {@code codes[shift + i]}. Both arrays
     * need room for eight more entries than there are cores.
     */
    static void lookUp(byte[] table, byte[] endings, int count, byte[] codes, int shift) {
        for (int i = 0; i < count - 1; i += 4) {
            codes[shift + i + 1] = table[pairAt(endings, i)];
            codes[shift + i + 2] = table[pairAt(endings, i + 1)];
            codes[shift + i + 3] = table[pairAt(endings, i + 2)];
            codes[shift + i + 4] = table[pairAt(endings, i + 3)];
        }
    }

    private static char pairAt(byte[] endings, int index) {
        return (char) CHAR.get(endings, index);
    }
}
