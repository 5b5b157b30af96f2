package lcpan.dct.internal.parse;

import java.util.Arrays;

/** Joins each core's symbols into its tail: two codes to a look-up, and multiplying where one would shift. */
final class SymbolTails {
    /** The quick way takes cores of up to this many symbols, which is nearly all. */
    static final int MOST_SYMBOLS = 6;

    /** Stands for the bytes past a core's last symbol, and has no bits. */
    private static final int NONE = 0x80;

    /** By a core's number of symbols less one: the bytes of a word that are the core's. */
    private static final long[] OWN_BYTES = new long[Long.BYTES];

    /** Likewise: {@link #NONE} in the other bytes. A core with too many symbols is made to look wide. */
    private static final long[] FILLERS = new long[Long.BYTES];

    /** By two codes, the first in the low byte: their bits, and in the high half their stop. 0 if one is wide. */
    private static final int[] PAIRS = new int[1 << 16];

    static {
        for (int symbols = 1; symbols <= MOST_SYMBOLS; symbols++) {
            OWN_BYTES[symbols - 1] = (1L << (Byte.SIZE * symbols)) - 1;
            FILLERS[symbols - 1] = 0x8080808080808080L & ~OWN_BYTES[symbols - 1];
        }
        FILLERS[MOST_SYMBOLS] = SymbolBuffer.WIDE;
        PAIRS[NONE | (NONE << 8)] = 1 << 16;
        for (int first = 0; first < SymbolBuffer.WIDE; first++) {
            PAIRS[first | (NONE << 8)] = first | (1 << (16 + Dct.width(first)));
        }
        for (int second = 0; second < SymbolBuffer.WIDE; second++) {
            int width = Dct.width(second);
            for (int first = 0; first < SymbolBuffer.WIDE; first++) {
                PAIRS[first | (second << 8)] = (PAIRS[first | (NONE << 8)] << width) | second;
            }
        }
    }

    private SymbolTails() {}

    /** Fills the tails of a block, whose core i runs from {@code firsts[skipped + i]} to {@code lasts[skipped + i]}. */
    static void fill(CoreBlock cores, SymbolBuffer buffer, int[] firsts, int[] lasts, int skipped) {
        if (buffer.fixedWidth > 0) {
            Arrays.fill(cores.stops, 0, cores.count, 0);
        } else {
            gather(buffer, firsts, lasts, skipped, cores.tails, cores.count);
            join(cores.tails, cores.stops, cores.count);
        }
        for (int i = nextUnjoined(cores, 0); i < cores.count; i = nextUnjoined(cores, i + 1)) {
            fillOneByOne(cores, i, buffer, firsts[skipped + i], lasts[skipped + i]);
        }
    }

    /** Gives each core a word of its own codes, a byte each, filled up with {@link #NONE}. */
    private static void gather(SymbolBuffer buffer, int[] firsts, int[] lasts, int skipped, long[] codes, int count) {
        for (int i = 0; i < count; i++) {
            int first = firsts[skipped + i];
            int moreSymbols = Math.min(lasts[skipped + i] - first, MOST_SYMBOLS) & (Long.BYTES - 1);
            codes[i] = (buffer.eightFrom(first) & OWN_BYTES[moreSymbols]) | FILLERS[moreSymbols];
        }
    }

    /** Turns six codes, a byte each, into their tail. The stop is 0 if one of them is wide. */
    private static void join(long[] tails, long[] stops, int count) {
        for (int i = 0; i < count; i++) {
            long codes = tails[i];
            int front = PAIRS[(char) codes];
            int middle = PAIRS[(char) (codes >>> 16)];
            int back = PAIRS[(char) (codes >>> 32)];
            long middleStop = (long) middle >>> 16;
            long backStop = (long) back >>> 16;
            tails[i] = ((char) front * middleStop + (char) middle) * backStop + (char) back;
            stops[i] = (front >>> 16) * middleStop * backStop;
        }
    }

    private static int nextUnjoined(CoreBlock cores, int from) {
        int i = from;
        while (i < cores.count && cores.stops[i] != 0) {
            i++;
        }
        return i;
    }

    static void fillOneByOne(CoreBlock cores, int index, SymbolBuffer buffer, int first, int last) {
        long bits = 0;
        int length = 0;
        for (int i = last; i >= first && length < Dct.TAIL_BITS; i--) {
            long value = buffer.value(i);
            for (int copies = buffer.copies(i); copies > 0 && length < Dct.TAIL_BITS; copies--) {
                bits |= value << length;
                length += buffer.width(value);
            }
        }
        cores.setTail(index, bits, Math.min(length, Dct.TAIL_BITS));
    }
}
