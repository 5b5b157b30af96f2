package lcpan.dct.internal.parse;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import lcpan.core.internal.rules.Bitstream;
import lcpan.core.internal.rules.CoreFinder;
import lcpan.core.internal.sequence.Sequence;
import org.jspecify.annotations.Nullable;

/**
 * The symbols that a level has yet to parse: DCT codes, or the letters of a general alphabet.
 *
 * <p>A symbol is a byte of seven bits. The rare larger one is {@link #WIDE} there, and whole in {@code wideValues}.
 * The inside of a long repeat can be dropped, and the entry after the dropped ones then counts them.
 *
 * <p>The newest symbols have no positions here. Those are found on demand in the block that the symbols came from.
 */
final class SymbolBuffer implements CoreFinder.Symbols {
    static final int WIDE = 127;

    /** So many copies stay of a repeat whose inside is dropped, which is more than the rules look at. */
    private static final int KEPT_COPIES = 6;

    /** The rules read whole words, which reach this far past the last symbol. */
    private static final int PADDING = Long.SIZE + 2 * Long.BYTES;

    private static final VarHandle LONG = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final VarHandle INT = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long EACH_BYTE = 0x0101010101010101L;

    /** The bits of every symbol, or 0 if each takes what its value needs. */
    final int fixedWidth;

    private final boolean labelled;
    private final int startsAhead;

    private long[] wideValues = {};
    private boolean hasWide;

    /** How many symbols were dropped before each entry. Only the entries kept from earlier blocks have a count. */
    private int[] dropped = {};

    private int droppedSize;

    int size;
    byte[] symbols = new byte[PADDING];
    int[] starts = {};
    int[] ends = {};
    long[] labels = {};

    /** The block that the newest symbols came from, or null if all positions are in the arrays. */
    private @Nullable CoreBlock source;

    /** The symbols whose start and whose end are those of the source's first core. */
    private int startOfSource;

    private int endOfSource;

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
        source = null;
    }

    void reserve(int more) {
        if (size + more > ends.length) {
            int capacity = (int) Math.min(Sequence.MAX_LENGTH, (size + more) * 3L / 2);
            symbols = Arrays.copyOf(symbols, capacity + PADDING);
            starts = Arrays.copyOf(starts, capacity + startsAhead);
            ends = Arrays.copyOf(ends, capacity);
            labels = labelled ? Arrays.copyOf(labels, capacity) : labels;
        }
    }

    /**
     * Makes room for the codes of a block, and takes its labels. A run's first cores have no code: {@code skipped} of
     * them are in this block, and {@code skippedBefore} were in earlier ones.
     */
    void expectCodesOf(CoreBlock cores, int skippedBefore, int skipped) {
        assert source == null && skippedBefore + skipped <= startsAhead;
        reserve(cores.count);
        source = cores;
        // A symbol starts where the core does that lies one to its left for each round.
        startOfSource = size + skippedBefore;
        endOfSource = size - skipped;
        if (labelled) {
            System.arraycopy(cores.labels, skipped, labels, size, cores.count - skipped);
        }
    }

    /** Where a symbol starts. This goes down the levels in a loop, since the JIT compiler would inline a recursion. */
    int start(int index) {
        SymbolBuffer buffer = this;
        int symbol = index;
        while (buffer.source != null && symbol >= buffer.startOfSource) {
            int core = symbol - buffer.startOfSource;
            if (!(buffer.source instanceof SymbolLevel below)) {
                return buffer.source.start(core);
            }
            symbol = below.firstSymbol(core);
            buffer = below.buffer;
        }
        return buffer.starts[symbol];
    }

    int end(int index) {
        SymbolBuffer buffer = this;
        int symbol = index;
        while (buffer.source != null && symbol >= buffer.endOfSource) {
            int core = symbol - buffer.endOfSource;
            if (!(buffer.source instanceof SymbolLevel below)) {
                return buffer.source.end(core);
            }
            symbol = below.lastSymbol(core);
            buffer = below.buffer;
        }
        return buffer.ends[symbol];
    }

    /** Copies the positions of the symbols from an index on, so that they outlast the source. */
    void copyPositions(int from) {
        if (source != null) {
            for (int i = Math.max(from, startOfSource); i < startOfSource + source.count; i++) {
                starts[i] = start(i);
            }
            for (int i = Math.max(from, endOfSource); i < size; i++) {
                ends[i] = end(i);
            }
            source = null;
        }
    }

    /** Copies all positions at once, from the source's own lists of them. */
    void copyAllPositions() {
        if (source != null) {
            int first = Math.max(0, endOfSource);
            source.requirePositions();
            System.arraycopy(source.starts, 0, starts, startOfSource, source.count);
            System.arraycopy(source.ends, first - endOfSource, ends, first, size - first);
            source = null;
        }
    }

    void append(long value) {
        setSymbol(size++, value);
    }

    /** The first symbol from an index on that is {@link Dct#UNDECIDED} or more, or an index at or past the size. */
    int nextUndecided(int from) {
        for (int at = from; at < size; at += Long.BYTES) {
            long found = (eightFrom(at) + (0x80 - Dct.UNDECIDED) * EACH_BYTE) & (EACH_BYTE << 7);
            if (found != 0) {
                return at + (Long.numberOfTrailingZeros(found) >>> 3);
            }
        }
        return size;
    }

    void setSymbol(int index, long value) {
        symbols[index] = (byte) Math.min(value, WIDE);
        if (value >= WIDE) {
            if (index >= wideValues.length) {
                wideValues = Arrays.copyOf(wideValues, ends.length);
            }
            wideValues[index] = value;
            hasWide = true;
        }
    }

    @Override
    public long symbol(int index) {
        return symbols[index] == WIDE ? wideValues[index] : symbols[index];
    }

    boolean hasWide() {
        return hasWide;
    }

    /** The eight symbols from an index, the first in the lowest byte. */
    long eightFrom(int index) {
        return (long) LONG.get(symbols, index);
    }

    /**
     * The three symbols that end at an index, in four bits each: from the lowest bits up, the first, the last and the
     * middle one. The result is 0 if one of them is above 15.
     */
    int threeUpTo(int last) {
        int three = (int) INT.get(symbols, last - 2);
        return (three & 0xF0F0F0) != 0 ? 0 : (three | (three >>> 12)) & 0xFFF;
    }

    /** The tail of the symbols from {@code first} to {@code last}. */
    long tail(int first, int last) {
        long bits = 0;
        int length = 0;
        for (int i = last; i >= first && length < Dct.TAIL_BITS; i--) {
            long value = symbol(i);
            for (int copies = copies(i); copies > 0 && length < Dct.TAIL_BITS; copies--) {
                bits |= value << length;
                length += width(value);
            }
        }
        return Dct.tail(bits, Math.min(length, Dct.TAIL_BITS));
    }

    /** The bits of the symbols from {@code first} to {@code last}, dropped ones too. */
    Bitstream bitstream(int first, int last) {
        Bitstream bits = new Bitstream();
        for (int i = last; i >= first; i--) {
            long value = symbol(i);
            for (int copies = copies(i); copies > 0; copies--) {
                bits.prepend(value, width(value));
            }
        }
        return bits;
    }

    /** How many symbols an entry stands for. */
    private int copies(int index) {
        return index < droppedSize ? 1 + dropped[index] : 1;
    }

    private int width(long value) {
        return fixedWidth > 0 ? fixedWidth : Dct.width(value);
    }

    /** Drops the symbols before {@code from}, and most of each repeat. Its last copy stays, as it can start a core. */
    void keepFrom(int from) {
        assert source == null;
        hasWide = false;
        int kept = 0;
        int repeated = 0;
        int justDropped = 0;
        for (int i = from; i < size; i++) {
            long value = symbol(i);
            repeated = kept > 0 && value == symbol(kept - 1) ? repeated + 1 : 0;
            // A label is a hash of all members, so none may be dropped where labels are wanted.
            if (!labelled
                    && repeated >= KEPT_COPIES
                    && i + 2 < size
                    && value == symbol(i + 1)
                    && value == symbol(i + 2)) {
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
        setSymbol(to, value);
        starts[to] = starts[from];
        ends[to] = ends[from];
        if (labelled) {
            labels[to] = labels[from];
        }
    }
}
