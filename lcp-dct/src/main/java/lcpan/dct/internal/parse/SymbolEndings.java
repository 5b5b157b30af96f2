package lcpan.dct.internal.parse;

/**
 * Tosses cores without their tails: the last three symbols of two cores nearly always decide the code, so it is looked
 * up. An <em>ending</em> is a byte: a bitstream's last six bits, and above them what comes before those.
 */
final class SymbolEndings {
    private static final int LOW_BITS = 6;
    private static final int LOW = (1 << LOW_BITS) - 1;

    /** Before the six bits there is a 0, a 1, or one of these. */
    private static final int NOTHING = 2;

    private static final int UNSEEN = 3;

    /** For symbols of more than four bits. No core has this ending, as it would be three equal symbols. */
    private static final int UNKNOWN = NOTHING << LOW_BITS;

    /** By three symbols of four bits: the first, the last and the middle one, from the lowest bits up. */
    private static final byte[] ENDING_OF_SYMBOLS = new byte[1 << 12];

    /** By the ending of a core's left neighbour and then its own: its code. */
    private static final byte[] CODE_OF_ENDINGS = new byte[1 << 16];

    static {
        for (int index = 0; index < ENDING_OF_SYMBOLS.length; index++) {
            ENDING_OF_SYMBOLS[index] = (byte) endingOf(index & 15, index >> 8, (index >> 4) & 15);
        }
        byte[] row = new byte[LOW + 1];
        for (int left = 0; left <= LOW; left++) {
            for (int right = 0; right <= LOW; right++) {
                row[right] = (byte) Dct.ofTails(left, LOW + 1, right, LOW + 1);
            }
            for (int leftBefore = 0; leftBefore <= UNSEEN; leftBefore++) {
                for (int rightBefore = 0; rightBefore <= UNSEEN; rightBefore++) {
                    row[left] = (byte) codeOfEqualEndings(leftBefore, rightBefore);
                    int pair = (((leftBefore << LOW_BITS) | left) << Byte.SIZE) | (rightBefore << LOW_BITS);
                    System.arraycopy(row, 0, CODE_OF_ENDINGS, pair, row.length);
                }
            }
        }
        for (int other = 0; other < 1 << Byte.SIZE; other++) {
            CODE_OF_ENDINGS[(UNKNOWN << Byte.SIZE) | other] = Dct.UNDECIDED;
            CODE_OF_ENDINGS[(other << Byte.SIZE) | UNKNOWN] = Dct.UNDECIDED;
        }
    }

    private SymbolEndings() {}

    private static int endingOf(int first, int middle, int last) {
        int bits = (((first << Dct.width(middle)) | middle) << Dct.width(last)) | last;
        if (Dct.width(first | middle | last) > 2) {
            return bits & (2 * LOW + 1);
        }
        // Only a core of three symbols ends in a peak or a valley.
        return bits | (((middle - first) * (middle - last) > 0 ? NOTHING : UNSEEN) << LOW_BITS);
    }

    private static int codeOfEqualEndings(int leftBefore, int rightBefore) {
        if (rightBefore == NOTHING) {
            return 2 * LOW_BITS;
        }
        boolean decided = rightBefore != UNSEEN && leftBefore != UNSEEN && leftBefore != rightBefore;
        return decided ? 2 * LOW_BITS + rightBefore : Dct.UNDECIDED;
    }

    /** {@link CoreBlock#tossQuickly} for cores that end at {@code lasts[skipped]} and on. */
    static void toss(SymbolBuffer buffer, int[] lasts, int skipped, int count, byte[] codes, int shift) {
        int pair = endingAt(buffer, lasts[skipped]);
        for (int i = 1; i < count; i++) {
            pair = (pair << Byte.SIZE) | endingAt(buffer, lasts[skipped + i]);
            codes[shift + i] = CODE_OF_ENDINGS[(char) pair];
        }
    }

    private static int endingAt(SymbolBuffer buffer, int last) {
        int three = (int) buffer.eightFrom(last - 2);
        return (three & 0xF0F0F0) != 0 ? UNKNOWN : ENDING_OF_SYMBOLS[(three | (three >>> 12)) & 0xFFF] & 0xFF;
    }
}
