package lcpan.dct.internal.parse;

import lcpan.core.Rule;
import lcpan.core.internal.rules.Bitstream;
import lcpan.core.internal.rules.Labels;

/** Consecutive cores of one level and one run, in parallel arrays. {@link Detail} says which fields are filled. */
public abstract class CoreBlock {
    private final int level;

    int count;
    int[] starts = {};
    int[] ends = {};
    long[] tails = {};

    /** For each tail, the bit just above it. */
    long[] stops = {};

    long[] labels = {};

    CoreBlock(int level) {
        this.level = level;
    }

    /** Sets the count. The content is undefined until it is filled. */
    final void resize(int newCount) {
        count = newCount;
        if (newCount > ends.length) {
            int capacity = newCount + newCount / 2;
            starts = new int[capacity];
            ends = new int[capacity];
            tails = new long[capacity];
            stops = new long[capacity];
            labels = new long[capacity];
        }
    }

    /** Fills in a core's tail from the 64 bits that end where its bitstream ends. */
    final void setTail(int index, long bits, int length) {
        stops[index] = 1L << length;
        tails[index] = bits & (stops[index] - 1);
    }

    /** Fills in one core's tail, in a block that left them out. */
    void fillTail(int index) {}

    /**
     * The hot loop of one DCT round. It writes the code of each core i but the first to {@code codes[shift + i]}, or
     * {@link Dct#UNDECIDED} or more where that takes a closer look.
     */
    void tossQuickly(byte[] codes, int shift) {
        for (int i = 1; i < count; i++) {
            codes[shift + i] = (byte) Dct.ofTails(tails[i - 1], stops[i - 1], tails[i], stops[i]);
        }
    }

    /** Labels level-1 cores, whose tails are filled. */
    final void labelByBitstream() {
        long allStops = 0;
        for (int i = 0; i < count; i++) {
            labels[i] = Labels.ofShort(tails[i], tailLength(i));
            allStops |= stops[i];
        }
        // A loop of its own, since a call would slow the one above even where it is not taken.
        for (int i = 0; allStops >>> Labels.LONGEST_VERBATIM_BITS > 1 && i < count; i++) {
            if (tailLength(i) > Labels.LONGEST_VERBATIM_BITS) {
                labels[i] = Labels.ofLong(bitstream(i));
            }
        }
    }

    public final int level() {
        return level;
    }

    public final int count() {
        return count;
    }

    public final int start(int index) {
        return starts[index];
    }

    public final int end(int index) {
        return ends[index];
    }

    public final long label(int index) {
        return labels[index];
    }

    /** All labels, in an array that may be longer than the count. It is not a copy. */
    public final long[] labels() {
        return labels;
    }

    /** The rightmost {@link #tailLength} bits of the bitstream. */
    public final long tail(int index) {
        return tails[index];
    }

    /** The bitstream's length, or {@link Dct#TAIL_BITS} if it is at least that. */
    public final int tailLength(int index) {
        return Long.numberOfTrailingZeros(stops[index]);
    }

    /** The length of the whole bitstream. */
    public final long bitLength(int index) {
        return tailLength(index) < Dct.TAIL_BITS
                ? tailLength(index)
                : bitstream(index).length();
    }

    public abstract Rule rule(int index);

    /** The whole bitstream, as a new object. A tail is quicker where it is enough. */
    public abstract Bitstream bitstream(int index);
}
