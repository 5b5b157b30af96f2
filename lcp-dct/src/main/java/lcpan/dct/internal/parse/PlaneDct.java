package lcpan.dct.internal.parse;

import static lcpan.dct.internal.parse.SymbolPlanes.DECIDED;
import static lcpan.dct.internal.parse.SymbolPlanes.LEAD;
import static lcpan.dct.internal.parse.SymbolPlanes.PLANE_BYTES;
import static lcpan.dct.internal.parse.SymbolPlanes.WIDE_PLANE;
import static lcpan.dct.internal.parse.SymbolPlanes.WINDOW_BYTES;
import static lcpan.dct.internal.parse.SymbolPlanes.load;
import static lcpan.dct.internal.parse.SymbolPlanes.store;

import java.util.Arrays;

/**
 * {@link Dct} on bit planes. The last seven bits of each core's bitstream are gathered into seven planes, and an eighth
 * marks the cores that have only six. Those decide 99 codes in 100. The others are left to {@link PlaneParse}.
 */
final class PlaneDct {
    /** Core c has the bit that code c - 1 has in {@link SymbolPlanes}, but a byte later, to leave room on its left. */
    private static final int FIRST_CORE_BIT = Byte.SIZE + LEAD - 1;

    private static final int PLANES = 8;

    private final byte[] endings = new byte[PLANES * PLANE_BYTES];

    /** The codes that the planes left open, by index. They are 0 until they are {@link SymbolPlanes#set}. */
    int[] undecided = new int[2 * DECIDED];

    /** Writes the codes of all cores but the first, and returns how many of them are {@link #undecided}. */
    int encode(SymbolPlanes symbols, CoreMarks cores, SymbolPlanes codes) {
        for (int plane = 0; plane < PLANES; plane++) {
            store(endings, plane, 0, 0);
        }
        if (symbols.areBases) {
            gatherBases(symbols.bits, cores);
        } else {
            gatherCodes(symbols.bits, cores);
        }
        codes.begin(cores.ranks[cores.windows] - 1, false);
        return toss(codes);
    }

    /** Neighbours that end in the same three bases are both just those three, so no seventh bit is ever needed. */
    private void gatherBases(byte[] bits, CoreMarks cores) {
        int bytes = (FIRST_CORE_BIT + cores.ranks[cores.windows]) / Byte.SIZE + 1;
        Arrays.fill(endings, 6 * PLANE_BYTES, 6 * PLANE_BYTES + bytes, (byte) 0);
        Arrays.fill(endings, 7 * PLANE_BYTES, 7 * PLANE_BYTES + bytes, (byte) -1);
        for (int window = 0; window < cores.windows; window++) {
            gatherBases(bits, cores, window);
        }
    }

    private void gatherBases(byte[] bits, CoreMarks cores, int window) {
        long low = load(bits, 0, window * WINDOW_BYTES);
        long high = load(bits, 1, window * WINDOW_BYTES);
        long lasts = cores.lasts[window];
        int bit = FIRST_CORE_BIT + cores.ranks[window];
        append(0, low, lasts, bit);
        append(1, high, lasts, bit);
        append(2, low << 1, lasts, bit);
        append(3, high << 1, lasts, bit);
        append(4, low << 2, lasts, bit);
        append(5, high << 2, lasts, bit);
    }

    private void gatherCodes(byte[] bits, CoreMarks cores) {
        for (int window = 0; window < cores.windows; window++) {
            gatherCodes(bits, cores, window);
        }
    }

    /** A code is two, three or four bits wide. Above those, a bitstream goes on as that of the symbol before. */
    private void gatherCodes(byte[] bits, CoreMarks cores, int window) {
        int at = window * WINDOW_BYTES;
        long lasts = cores.lasts[window];
        int bit = FIRST_CORE_BIT + cores.ranks[window];
        long wide = load(bits, WIDE_PLANE, at);
        long four = load(bits, 3, at) | wide;
        long three = load(bits, 2, at) & ~four;
        long two = ~(three | four);
        long bit0 = load(bits, 0, at);
        long bit1 = load(bits, 1, at);
        long bit2 = load(bits, 2, at) | (two & (bit0 << 1));
        long bit3 = load(bits, 3, at) | (two & (bit1 << 1)) | (three & (bit0 << 1));
        long bit4 = (two & (bit2 << 1)) | (three & (bit1 << 1)) | (four & (bit0 << 1));
        long bit5 = (two & (bit3 << 1)) | (three & (bit2 << 1)) | (four & (bit1 << 1));
        long bit6 = (two & (bit4 << 1)) | (three & (bit3 << 1)) | (four & (bit2 << 1));
        long onlySix = two & (two << 1) & (two << 2) & ~cores.longer[window];
        // A wide code spoils the bits from the fifth on. Such a core is marked in both of the last two planes.
        long spoilt = wide | (wide << 1);
        append(0, bit0, lasts, bit);
        append(1, bit1, lasts, bit);
        append(2, bit2, lasts, bit);
        append(3, bit3, lasts, bit);
        append(4, bit4, lasts, bit);
        append(5, bit5, lasts, bit);
        append(6, (bit6 & ~onlySix) | spoilt, lasts, bit);
        append(7, onlySix | spoilt, lasts, bit);
    }

    private void append(int plane, long bySymbol, long lasts, int bit) {
        int at = bit >>> 3;
        long unfinishedByte = endings[at + plane * PLANE_BYTES] & 0xFF;
        store(endings, plane, at, unfinishedByte | (BitGather.compress(bySymbol, lasts) << (bit & 7)));
    }

    private int toss(SymbolPlanes codes) {
        int count = 0;
        // The last window of the codes reaches into the next, where no mark of a wide code may be left.
        for (int window = 0; window <= codes.size / DECIDED + 1; window++) {
            count = list(toss(codes.bits, window * WINDOW_BYTES), window, count);
        }
        while (count > 0 && undecided[count - 1] >= codes.size) {
            count--;
        }
        return count;
    }

    /** Writes 56 codes, and returns a bit for each that is left open. {@code sameN}: the last N bits are the same. */
    private long toss(byte[] codes, int at) {
        long bit0 = load(endings, 0, at);
        long bit1 = load(endings, 1, at);
        long bit2 = load(endings, 2, at);
        long bit3 = load(endings, 3, at);
        long bit4 = load(endings, 4, at);
        long bit5 = load(endings, 5, at);
        long bit6 = load(endings, 6, at);
        long onlySix = load(endings, 7, at);
        long same1 = same(bit0);
        long same2 = same1 & same(bit1);
        long same3 = same2 & same(bit2);
        long same4 = same3 & same(bit3);
        long same5 = same4 & same(bit4);
        long same6 = same5 & same(bit5);
        long open = (same6 & same(bit6) & ~either(onlySix)) | (same4 & either(bit6 & onlySix));
        long own = pick(same3, bit3, pick(same2, bit2, pick(same1, bit1, bit0)));
        own = pick(same6, bit6, pick(same5, bit5, pick(same4, bit4, own)));
        // The code is 2t + own, and t is the number of these masks that are set.
        store(codes, 0, at, (own & ~open) >>> Byte.SIZE);
        store(codes, 1, at, ((same1 ^ same2 ^ same3 ^ same4 ^ same5 ^ same6) & ~open) >>> Byte.SIZE);
        store(codes, 2, at, ((same2 ^ same4 ^ same6) & ~open) >>> Byte.SIZE);
        store(codes, 3, at, (same4 & ~open) >>> Byte.SIZE);
        store(codes, WIDE_PLANE, at, 0);
        return open >>> Byte.SIZE;
    }

    /** Marks the cores that agree with their left neighbours in a plane. */
    private static long same(long plane) {
        return ~(plane ^ (plane << 1));
    }

    private static long either(long plane) {
        return plane | (plane << 1);
    }

    private static long pick(long mask, long ifSet, long otherwise) {
        return otherwise ^ ((otherwise ^ ifSet) & mask);
    }

    private int list(long open, int window, int count) {
        if (count + DECIDED > undecided.length) {
            undecided = Arrays.copyOf(undecided, 2 * undecided.length);
        }
        return CoreMarks.list(window == 0 ? open & (-1L << LEAD) : open, window, undecided, count);
    }
}
