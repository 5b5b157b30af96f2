package lcpan.dct.internal.parse;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import lcpan.core.internal.rules.Bitstream;
import lcpan.core.internal.rules.CoreFinder;

/**
 * The symbols that a level has yet to parse, in parallel arrays: DCT codes, or the letters of a general alphabet.
 *
 * <p>A symbol is a byte of seven bits; the rare larger one is {@link #WIDE} there and whole in {@code wideValues}. The
 * inside of a long repeat can be dropped. The entry after the dropped ones then counts them in {@code dropped}.
 */
final class SymbolBuffer {
    static final int WIDE = 127;

    /** So many copies stay of a repeat whose inside is dropped: too many for {@link SymbolTails}' quick way. */
    private static final int KEPT_COPIES = SymbolTails.MOST_SYMBOLS;

    private static final VarHandle LONG = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long TOP_BITS = 0x8080808080808080L;

    /** Multiplying by this gathers the top bits of the eight bytes in the highest byte. */
    private static final long GATHER = 0x0002040810204081L;

    /** The bits of every symbol, or 0 if each takes what its value needs. */
    final int fixedWidth;

    private final boolean labelled;
    private final int startsAhead;
    private long[] wideValues = {};
    private boolean hasWide;

    /** Only the symbols kept from earlier blocks have an entry. */
    private int[] dropped = {};

    private int droppedSize;

    int size;
    byte[] symbols = {};
    int[] starts = {};
    int[] ends = {};
    long[] labels = {};

    /** {@code startsAhead} is how many starts are known before their symbols are: one for each DCT round. */
    SymbolBuffer(int fixedWidth, int startsAhead, boolean labelled) {
        this.fixedWidth = fixedWidth;
        this.startsAhead = startsAhead;
        this.labelled = labelled;
    }

    void clear() {
        size = 0;
        droppedSize = 0;
        hasWide = false;
    }

    void reserve(int more) {
        if (size + more > ends.length) {
            int capacity = size + more + (size + more) / 2;
            symbols = Arrays.copyOf(symbols, capacity + Long.SIZE + 1);
            starts = Arrays.copyOf(starts, capacity + startsAhead);
            ends = Arrays.copyOf(ends, capacity);
            labels = labelled ? Arrays.copyOf(labels, capacity) : labels;
        }
    }

    /** Appends a symbol's value. Its span and label are the caller's to fill. */
    void append(long value) {
        setValue(size++, value);
    }

    /** The first symbol from an index on that is {@link Dct#UNDECIDED} or more, or an index at or past the size. */
    int nextUndecided(int from) {
        for (int at = from; at < size; at += Long.BYTES) {
            long found = (eightFrom(at) + (0x80 - Dct.UNDECIDED) * (TOP_BITS >>> 7)) & TOP_BITS;
            if (found != 0) {
                return at + (Long.numberOfTrailingZeros(found) >>> 3);
            }
        }
        return size;
    }

    void setValue(int index, long value) {
        symbols[index] = (byte) Math.min(value, WIDE);
        if (value >= WIDE) {
            if (index >= wideValues.length) {
                wideValues = Arrays.copyOf(wideValues, ends.length);
            }
            wideValues[index] = value;
            hasWide = true;
        }
    }

    long value(int index) {
        return symbols[index] == WIDE ? wideValues[index] : symbols[index];
    }

    /** How many symbols an entry stands for. */
    int copies(int index) {
        return index < droppedSize ? 1 + dropped[index] : 1;
    }

    /** The eight symbols from an index, the first in the lowest byte. */
    long eightFrom(int index) {
        return (long) LONG.get(symbols, index);
    }

    int width(long value) {
        return fixedWidth > 0 ? fixedWidth : Dct.width(value);
    }

    /** The bits of the symbols from {@code first} to {@code last}, dropped ones too. */
    Bitstream bitstream(int first, int last) {
        Bitstream bits = new Bitstream();
        for (int i = last; i >= first; i--) {
            long value = value(i);
            for (int copies = copies(i); copies > 0; copies--) {
                bits.prepend(value, width(value));
            }
        }
        return bits;
    }

    /** Compares each symbol with the next, eight at a time, and hands the outcome to the finder. */
    void findCores(CoreFinder finder, boolean listFirsts) {
        finder.begin(0, listFirsts);
        for (int from = 0; from < size; from += Long.SIZE) {
            long atLeast = 0;
            long atMost = 0;
            for (int i = 0; i < Long.SIZE; i += Long.BYTES) {
                long these = eightFrom(from + i);
                long next = eightFrom(from + i + 1);
                atLeast |= ((((these | TOP_BITS) - next) & TOP_BITS) * GATHER) >>> 56 << i;
                atMost |= ((((next | TOP_BITS) - these) & TOP_BITS) * GATHER) >>> 56 << i;
            }
            int pairs = size - 1 - from;
            for (int i = 0; hasWide && i < Math.min(pairs, Long.SIZE); i++) {
                atLeast &= value(from + i) < value(from + i + 1) ? ~(1L << i) : -1L;
                atMost &= value(from + i) > value(from + i + 1) ? ~(1L << i) : -1L;
            }
            if (pairs < Long.SIZE) {
                finder.finish(~atLeast, ~atMost, pairs);
            } else {
                finder.push(~atLeast, ~atMost);
            }
        }
    }

    /** Drops the symbols before {@code from}, and most of each repeat. Its last copy stays, as it can start a core. */
    void keepFrom(int from) {
        hasWide = false;
        int kept = 0;
        int repeated = 0;
        int justDropped = 0;
        for (int i = from; i < size; i++) {
            long value = value(i);
            repeated = kept > 0 && value == value(kept - 1) ? repeated + 1 : 0;
            // A label is a hash of all members, so none may be dropped where labels are wanted.
            if (!labelled
                    && repeated >= KEPT_COPIES
                    && i + 2 < size
                    && value == value(i + 1)
                    && value == value(i + 2)) {
                justDropped += copies(i);
            } else {
                setDropped(kept, justDropped + copies(i) - 1);
                justDropped = 0;
                move(i, kept++, value);
            }
        }
        droppedSize = kept;
        if (size > 0) {
            System.arraycopy(starts, size, starts, kept, startsAhead);
        }
        size = kept;
    }

    private void setDropped(int index, int count) {
        if (index >= dropped.length) {
            dropped = Arrays.copyOf(dropped, 2 * index + Long.SIZE);
        }
        dropped[index] = count;
    }

    private void move(int from, int to, long value) {
        setValue(to, value);
        starts[to] = starts[from];
        ends[to] = ends[from];
        if (labelled) {
            labels[to] = labels[from];
        }
    }
}
