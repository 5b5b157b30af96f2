package lcpan.dct.internal.parse;

import java.util.Arrays;
import lcpan.core.internal.io.text.Bytes;
import lcpan.core.internal.rules.Bitstream;
import lcpan.core.internal.rules.CoreFinder;
import lcpan.core.internal.sequence.PackedDna;

/**
 * One level's symbols as bit planes: plane j holds bit j of every symbol, so one instruction acts on 64 symbols. Four
 * planes hold nearly every code. A fifth marks the <em>wide</em> ones, above 15, whose values are in a list.
 *
 * <p>A <em>window</em> is a word of a plane. The rules need the symbols on both sides of a core's end, so window w
 * decides the 56 symbols from 56w on, which stand at its bits 5 to 60.
 */
final class SymbolPlanes implements CoreFinder.Symbols {
    static final int MOST_SYMBOLS = 1 << 19;
    static final int WINDOW_BYTES = 7;
    static final int DECIDED = WINDOW_BYTES * Byte.SIZE;
    static final int LEAD = CoreFinder.SYMBOLS_BEFORE;

    /** The bytes of a plane. A power of two would make the planes compete for the same lines of the cache. */
    static final int PLANE_BYTES = MOST_SYMBOLS / Byte.SIZE + 320;

    static final int WIDE_PLANE = 4;

    private static final long LOW_BITS = 0x5555_5555_5555_5555L;

    final byte[] bits = new byte[(WIDE_PLANE + 1) * PLANE_BYTES];
    int size;

    /** Bases have only two planes, and the others then hold anything. */
    boolean areBases;

    private int[] wideIndexes = new int[Long.SIZE];
    private int[] wideValues = new int[Long.SIZE];
    private int wideCount;

    void setBases(PackedDna dna, int from, int to) {
        begin(to - from, true);
        for (int at = 0; at * Byte.SIZE - LEAD <= size; at += Long.BYTES) {
            int position = from + at * Byte.SIZE - LEAD;
            sliceBases(dna.window(position), dna.window(position + PackedDna.BASES_PER_WORD), at);
        }
    }

    /** Packed DNA has its first base in the highest bits, and a plane has it in the lowest. */
    private void sliceBases(long first, long second, int at) {
        long low = (BitGather.compress(first, LOW_BITS) << 32) | BitGather.compress(second, LOW_BITS);
        long high = (BitGather.compress(first, ~LOW_BITS) << 32) | BitGather.compress(second, ~LOW_BITS);
        store(bits, 0, at, Long.reverse(low));
        store(bits, 1, at, Long.reverse(high));
    }

    void begin(int symbols, boolean bases) {
        size = symbols;
        areBases = bases;
        wideCount = 0;
    }

    static long load(byte[] planes, int plane, int at) {
        return Bytes.word(planes, at + plane * PLANE_BYTES);
    }

    static void store(byte[] planes, int plane, int at, long word) {
        Bytes.put(word, 0, planes, at + plane * PLANE_BYTES);
    }

    /** Gives a value to a symbol that is 0 so far. Indexes must ascend. */
    void set(int index, int value) {
        int at = (index + LEAD) >>> 3;
        int shift = (index + LEAD) & 7;
        bits[at] |= (byte) ((value & 1) << shift);
        bits[at + PLANE_BYTES] |= (byte) (((value >> 1) & 1) << shift);
        bits[at + 2 * PLANE_BYTES] |= (byte) (((value >> 2) & 1) << shift);
        bits[at + 3 * PLANE_BYTES] |= (byte) (((value >> 3) & 1) << shift);
        if (value > 15) {
            bits[at + WIDE_PLANE * PLANE_BYTES] |= (byte) (1 << shift);
            addWide(index, value);
        }
    }

    private void addWide(int index, int value) {
        if (wideCount == wideIndexes.length) {
            wideIndexes = Arrays.copyOf(wideIndexes, 2 * wideCount);
            wideValues = Arrays.copyOf(wideValues, 2 * wideCount);
        }
        wideIndexes[wideCount] = index;
        wideValues[wideCount++] = value;
    }

    @Override
    public long symbol(int index) {
        int low = bit(0, index) | (bit(1, index) << 1);
        if (areBases) {
            return low;
        }
        return bit(WIDE_PLANE, index) == 0 ? low | (bit(2, index) << 2) | (bit(3, index) << 3) : wide(index);
    }

    private int bit(int plane, int index) {
        return (bits[((index + LEAD) >>> 3) + plane * PLANE_BYTES] >> ((index + LEAD) & 7)) & 1;
    }

    int wide(int index) {
        return wideValues[Arrays.binarySearch(wideIndexes, 0, wideCount, index)];
    }

    /** The tail of the symbols from {@code first} to {@code last}, as {@link Dct} defines it. */
    long tail(int first, int last) {
        long tail = 0;
        int length = 0;
        for (int i = last; i >= first && length < Dct.TAIL_BITS; i--) {
            long value = symbol(i);
            tail |= value << length;
            length += Dct.width(value);
        }
        return Dct.tail(tail, Math.min(length, Dct.TAIL_BITS));
    }

    Bitstream bitstream(int first, int last) {
        Bitstream all = new Bitstream();
        for (int i = last; i >= first; i--) {
            long value = symbol(i);
            all.prepend(value, Dct.width(value));
        }
        return all;
    }
}
