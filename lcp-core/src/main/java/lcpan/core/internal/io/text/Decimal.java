package lcpan.core.internal.io.text;

/**
 * Writes numbers that are not negative. An instance is for numbers that lie close together, as ids and positions do:
 * it keeps the text of all but the last four digits, and looks those up.
 */
public final class Decimal {
    public static final int LONGEST = 19;

    /** Numbers are written in groups of four digits. */
    public static final int GROUP = 10_000;

    private static final long LARGEST_CACHED = 1_000_000_000_000L;
    private static final int ZEROS = 0x30303030;

    /** Four digits, the first in the lowest byte. */
    private static final int[] FOUR_DIGITS = new int[GROUP];

    static {
        int[] twoDigits = new int[100];
        for (int i = 0; i < twoDigits.length; i++) {
            twoDigits[i] = (i / 10) | ((i % 10) << 8);
        }
        for (int high = 0, i = 0; high < twoDigits.length; high++) {
            for (int low : twoDigits) {
                FOUR_DIGITS[i++] = ZEROS | twoDigits[high] | (low << 16);
            }
        }
    }

    private long base = -GROUP;
    private long leadingDigits;
    private int leadingLength;

    /** Writes any number into a text, and returns where it ends. */
    public static int put(long number, byte[] text, int at) {
        return number < GROUP ? putSmall((int) number, text, at) : putLarge(number, text, at);
    }

    /** The four digits of a number below {@link #GROUP}, with leading zeros, as a word for {@link Bytes#put}. */
    public static long fourDigits(int number) {
        return FOUR_DIGITS[number];
    }

    private static int putSmall(int number, byte[] text, int at) {
        int digits = FOUR_DIGITS[number];
        int zeros = Integer.numberOfTrailingZeros((digits ^ ZEROS) | (1 << 24)) >>> 3;
        return Bytes.put(digits >>> (8 * zeros), 4 - zeros, text, at);
    }

    private static int putLarge(long number, byte[] text, int at) {
        long unit = GROUP;
        while (number / unit >= GROUP) {
            unit *= GROUP;
        }
        int end = putSmall((int) (number / unit), text, at);
        for (unit /= GROUP; unit > 0; unit /= GROUP) {
            end = Bytes.put(FOUR_DIGITS[(int) (number / unit % GROUP)], 4, text, end);
        }
        return end;
    }

    /** Puts a number that is likely to be near the one before. */
    public void putNear(long number, ByteList out) {
        out.setSize(putNear(number, 0, 0, out.bytes(), out.size()));
    }

    /** Writes such a number and then a suffix of up to four bytes, and returns where they end. */
    public int putNear(long number, long suffix, int suffixLength, byte[] text, int at) {
        long rest = number - base;
        if (rest < 0 || rest >= GROUP) {
            return Bytes.put(suffix, suffixLength, text, putAndRemember(number, text, at));
        }
        int lastDigitsAt = Bytes.put(leadingDigits, leadingLength, text, at);
        return Bytes.put(FOUR_DIGITS[(int) rest] | (suffix << 32), 4 + suffixLength, text, lastDigitsAt);
    }

    private int putAndRemember(long number, byte[] text, int at) {
        int end = put(number, text, at);
        if (number >= GROUP && number < LARGEST_CACHED) {
            base = number - number % GROUP;
            leadingDigits = Bytes.word(text, at);
            leadingLength = end - at - 4;
        }
        return end;
    }
}
