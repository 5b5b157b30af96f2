package lcpan.dct.internal.parse;

import static lcpan.dct.internal.parse.SymbolPlanes.DECIDED;
import static lcpan.dct.internal.parse.SymbolPlanes.LEAD;
import static lcpan.dct.internal.parse.SymbolPlanes.WIDE_PLANE;
import static lcpan.dct.internal.parse.SymbolPlanes.WINDOW_BYTES;
import static lcpan.dct.internal.parse.SymbolPlanes.load;

import java.util.Arrays;
import lcpan.core.internal.rules.CoreFinder;

/** The cores of one level, as marks in the windows of its {@link SymbolPlanes}. */
final class CoreMarks {
    private static final long DECIDED_BITS = ((1L << DECIDED) - 1) << LEAD;

    /** For each window, a bit for each symbol that ends a core. */
    long[] lasts = {};

    /** For each window, {@link CoreFinder#afterLongInteriors}. Each bit in a row makes a core longer by one. */
    long[] longer = {};

    /** For each window, and for the end, how many cores end before it. */
    int[] ranks = {};

    int windows;

    /** The window that was last looked in. Cores are asked for roughly in order. */
    private int cursor;

    /** Applies the rules, and returns the number of cores. */
    int find(SymbolPlanes symbols) {
        int first = CoreFinder.firstCore(symbols, 0, symbols.size);
        if (first == CoreFinder.NONE) {
            return 0;
        }
        windows = (symbols.size - 1) / DECIDED + 1;
        cursor = 0;
        if (lasts.length < windows) {
            lasts = new long[CoreBlock.withRoom(windows)];
            longer = new long[lasts.length];
            ranks = new int[lasts.length + 1];
        }
        if (symbols.areBases) {
            markBases(symbols.bits);
        } else {
            markCodes(symbols);
        }
        keepBetween(first, CoreFinder.lastCore(symbols, 0, symbols.size, first));
        return rank();
    }

    private void markBases(byte[] bits) {
        for (int window = 0; window < windows; window++) {
            markBases(bits, window);
        }
    }

    private void markBases(byte[] bits, int window) {
        long low = load(bits, 0, window * WINDOW_BYTES);
        long high = load(bits, 1, window * WINDOW_BYTES);
        long greater = greater(high, low);
        long differs = differs(low) | differs(high);
        mark(window, differs & ~greater, differs & greater);
    }

    private void markCodes(SymbolPlanes symbols) {
        for (int window = 0; window < windows; window++) {
            markCodes(symbols, window);
        }
    }

    private void markCodes(SymbolPlanes symbols, int window) {
        int at = window * WINDOW_BYTES;
        long bit0 = load(symbols.bits, 0, at);
        long bit1 = load(symbols.bits, 1, at);
        long bit2 = load(symbols.bits, 2, at);
        long bit3 = load(symbols.bits, 3, at);
        long wide = load(symbols.bits, WIDE_PLANE, at);
        long greater = greater(wide, greater(bit3, greater(bit2, greater(bit1, bit0))));
        long differs = differs(bit0) | differs(bit1) | differs(bit2) | differs(bit3) | differs(wide);
        long bothWide = wide & (wide >>> 1);
        if (bothWide != 0) {
            greater = (greater & ~bothWide) | compareWide(symbols, window, bothWide, 1);
            differs = (differs & ~bothWide) | (greater & bothWide) | compareWide(symbols, window, bothWide, -1);
        }
        mark(window, differs & ~greater, differs & greater);
    }

    private static long differs(long plane) {
        return plane ^ (plane >>> 1);
    }

    /** A symbol that differs from the next in this plane is greater if it has the 1. Else the lower planes tell. */
    private static long greater(long plane, long byLowerPlanes) {
        return byLowerPlanes ^ ((byLowerPlanes ^ plane) & differs(plane));
    }

    /** Of some wide symbols, those whose difference from the next has this sign. */
    private static long compareWide(SymbolPlanes symbols, int window, long pairs, int sign) {
        long found = 0;
        for (long rest = pairs; rest != 0; rest &= rest - 1) {
            int index = symbolAt(window, Long.numberOfTrailingZeros(rest));
            found |= Integer.signum(symbols.wide(index) - symbols.wide(index + 1)) == sign ? rest & -rest : 0;
        }
        return found;
    }

    private void mark(int window, long less, long greater) {
        lasts[window] = CoreFinder.lastSymbols(less, greater, 1) & DECIDED_BITS;
        longer[window] = CoreFinder.afterLongInteriors(less, greater, 1) & DECIDED_BITS;
    }

    private void keepBetween(int first, int last) {
        Arrays.fill(lasts, 0, first / DECIDED, 0);
        lasts[first / DECIDED] &= -1L << (first % DECIDED + LEAD);
        lasts[last / DECIDED] &= (2L << (last % DECIDED + LEAD)) - 1;
        Arrays.fill(lasts, last / DECIDED + 1, windows, 0);
    }

    private int rank() {
        int count = 0;
        for (int window = 0; window < windows; window++) {
            count += Long.bitCount(lasts[window]);
            ranks[window + 1] = count;
        }
        return count;
    }

    private static int symbolAt(int window, int bit) {
        return window * DECIDED + bit - LEAD;
    }

    /**
     * Appends the indexes of a window's marked symbols, and returns the new count. It always writes two, which is
     * enough for sparse marks: a loop of the right length would be mispredicted every time.
     */
    static int list(long marks, int window, int[] indexes, int count) {
        long rest = marks & (marks - 1);
        indexes[count] = symbolAt(window, Long.numberOfTrailingZeros(marks));
        indexes[count + 1] = symbolAt(window, Long.numberOfTrailingZeros(rest));
        for (int at = count + 2; (rest &= rest - 1) != 0; at++) {
            indexes[at] = symbolAt(window, Long.numberOfTrailingZeros(rest));
        }
        return count + Long.bitCount(marks);
    }

    /** The index of a core's last symbol. */
    int lastSymbol(int core) {
        int window = cursor;
        while (ranks[window + 1] <= core) {
            window++;
        }
        while (ranks[window] > core) {
            window--;
        }
        cursor = window;
        long mark = BitGather.expand(1L << (core - ranks[window]), lasts[window]);
        return symbolAt(window, Long.numberOfTrailingZeros(mark));
    }

    /** The index of the first symbol of the core that ends with the symbol {@code last}. */
    int firstSymbol(int last) {
        int symbol = last;
        while (true) {
            int place = symbol % DECIDED;
            int inRow = Long.numberOfLeadingZeros(~(longer[symbol / DECIDED] << ~(place + LEAD)));
            symbol -= inRow;
            if (inRow <= place) {
                return symbol - 2;
            }
        }
    }
}
