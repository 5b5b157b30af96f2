package lcpan.dct.internal.parse;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import lcpan.core.internal.rules.CoreFinder;

/**
 * Applies the rules to a {@link SymbolBuffer}. A <em>window</em> is a word of 64 comparisons between neighbouring
 * symbols. The rules need the symbols on both sides of a core's end, so a window decides only its middle 56.
 */
final class SymbolScan {
    private static final VarHandle LONG = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long EACH_BYTE = 0x0101010101010101L;
    private static final long TOP_BITS = EACH_BYTE << 7;

    /** Multiplying by this gathers the top bits of the eight bytes in the highest byte. */
    private static final long GATHER = 0x0002040810204081L;

    private static final int BYTES_PER_WINDOW = 7;
    private static final int DECIDED = BYTES_PER_WINDOW * Byte.SIZE;

    /** The first window starts a byte early, so that it decides from this symbol on. */
    private static final int FIRST_DECIDED = CoreFinder.SYMBOLS_BEFORE - Byte.SIZE;

    /** From the second byte on, a bit for each symbol that is less than the next. */
    private byte[] less = {};

    /** The same for each symbol that is greater than the next. */
    private byte[] greater = {};

    /** For each window, a bit for each decided symbol that ends a core. */
    private long[] marks = {};

    private int firstWindow;
    private int lastWindow;

    /** The index of each core's last symbol. */
    int[] lasts = {};

    /** The cores that have more than three symbols, once {@link #listLongCores} has run. */
    int[] longCores = {};

    /** Lists the cores whose last symbols are from {@code first} to {@code last}, and returns their number. */
    int findCores(SymbolBuffer buffer, int first, int last) {
        assert first <= last && last < buffer.size;
        firstWindow = (first - FIRST_DECIDED) / DECIDED;
        lastWindow = (last - FIRST_DECIDED) / DECIDED;
        reserve(last - first + 1);
        compare(buffer, (lastWindow + 1) * BYTES_PER_WINDOW);
        if (buffer.hasWide()) {
            compareWide(buffer, Math.min(buffer.size - 1, (lastWindow + 1) * DECIDED));
        }
        markLastSymbols();
        marks[firstWindow] &= -1L << (first - origin(firstWindow));
        marks[lastWindow] &= (2L << (last - origin(lastWindow))) - 1;
        return listLastSymbols();
    }

    private void reserve(int symbols) {
        if (marks.length <= lastWindow) {
            marks = new long[CoreBlock.withRoom(lastWindow)];
            less = new byte[marks.length * BYTES_PER_WINDOW + 1];
            greater = new byte[less.length];
        }
        if (lasts.length < symbols + DECIDED) {
            lasts = new int[CoreBlock.withRoom(symbols)];
            longCores = new int[lasts.length];
        }
    }

    /** The first symbol that a window decides. */
    private static int origin(int window) {
        return window * DECIDED + FIRST_DECIDED;
    }

    private void compare(SymbolBuffer buffer, int bytes) {
        for (int i = 0; i < bytes; i++) {
            // Each byte becomes 128 plus its symbol less the next, so no borrow leaves a byte.
            long differences = (buffer.eightFrom(Long.BYTES * i) | TOP_BITS) - buffer.eightFrom(Long.BYTES * i + 1);
            less[i + 1] = topBits(~differences);
            greater[i + 1] = topBits(differences - EACH_BYTE);
        }
    }

    private static byte topBits(long bytes) {
        return (byte) (((bytes & TOP_BITS) * GATHER) >>> 56);
    }

    /** Two wide symbols in a row look equal as bytes, so their values are compared. */
    private void compareWide(SymbolBuffer buffer, int pairs) {
        for (int i = buffer.nextUndecided(0); i < pairs; i = buffer.nextUndecided(i + 1)) {
            long difference = buffer.symbol(i) - buffer.symbol(i + 1);
            if (difference != 0) {
                (difference < 0 ? less : greater)[i / Byte.SIZE + 1] |= (byte) (1 << (i % Byte.SIZE));
            }
        }
    }

    private void markLastSymbols() {
        for (int window = firstWindow; window <= lastWindow; window++) {
            marks[window] = decided(CoreFinder.lastSymbols(word(less, window), word(greater, window), 1));
        }
    }

    private static long word(byte[] comparisons, int window) {
        return (long) LONG.get(comparisons, window * BYTES_PER_WINDOW);
    }

    private static long decided(long mask) {
        return (mask >>> CoreFinder.SYMBOLS_BEFORE) & ((1L << DECIDED) - 1);
    }

    private int listLastSymbols() {
        int count = 0;
        for (int window = firstWindow; window <= lastWindow; window++) {
            count = list(marks[window], origin(window), count);
        }
        return count;
    }

    /**
     * Lists the marks of a window, and returns the new count. It always writes 28, which is enough for most windows,
     * and the next window overwrites those too many: a loop of the right length would be mispredicted every time.
     */
    private int list(long mask, int origin, int count) {
        long rest = listFour(listTwelve(listTwelve(mask, origin, count), origin, count + 12), origin, count + 24);
        for (int at = count + 28; rest != 0; at++) {
            rest = listOne(rest, origin, at);
        }
        return count + Long.bitCount(mask);
    }

    private long listTwelve(long mask, int origin, int at) {
        return listFour(listFour(listFour(mask, origin, at), origin, at + 4), origin, at + 8);
    }

    private long listFour(long mask, int origin, int at) {
        return listOne(listOne(listOne(listOne(mask, origin, at), origin, at + 1), origin, at + 2), origin, at + 3);
    }

    /** Lists the lowest mark, and returns the others. */
    private long listOne(long mask, int origin, int at) {
        lasts[at] = origin + Long.numberOfTrailingZeros(mask);
        return mask & (mask - 1);
    }

    /** Fills {@link #longCores}, and returns their number. */
    int listLongCores() {
        int listed = 0;
        int coresBefore = 0;
        for (int window = firstWindow; window <= lastWindow; window++) {
            long mask = marks[window];
            long rest = mask & decided(CoreFinder.afterLongInteriors(word(less, window), word(greater, window), 1));
            for (; rest != 0; rest &= rest - 1) {
                longCores[listed++] = coresBefore + Long.bitCount(mask & (Long.lowestOneBit(rest) - 1));
            }
            coresBefore += Long.bitCount(mask);
        }
        return listed;
    }
}
