package lcpan.graph.internal.primitive;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;

/** A bit set that many threads may fill at once. Unlike the JDK's, it has long indexes and can count its bits. */
public final class Bits {
    private static final VarHandle WORDS = MethodHandles.arrayElementVarHandle(long[].class);

    private final long[] words;
    private int[] setBefore = {};

    /** Holds the indexes from 0 to {@code last}. */
    public Bits(long last) {
        words = new long[(int) (last >>> 6) + 1];
    }

    public void set(long index) {
        setAll((int) (index >>> 6), 1L << index);
    }

    /** Sets bits that mostly follow one another, with one atomic write for each word. It serves one thread. */
    public final class Marker implements AutoCloseable {
        private int word;
        private long pending;

        public void set(long index) {
            if (index >>> 6 != word) {
                close();
                word = (int) (index >>> 6);
            }
            pending |= 1L << index;
        }

        @Override
        public void close() {
            setAll(word, pending);
            pending = 0;
        }
    }

    private void setAll(int word, long mask) {
        WORDS.getAndBitwiseOr(words, word, mask);
    }

    public boolean get(long index) {
        return (words[(int) (index >>> 6)] & (1L << index)) != 0;
    }

    /** The 64 bits from number 64 × index on. */
    public long word(int index) {
        return words[index];
    }

    /** The first set bit at or after {@code from}. There must be one. */
    public int next(int from) {
        int word = from >>> 6;
        long bits = words[word] & (-1L << from);
        while (bits == 0) {
            bits = words[++word];
        }
        return (word << 6) + Long.numberOfTrailingZeros(bits);
    }

    /** The last set bit at or before {@code from}. There must be one. */
    public int previous(int from) {
        int word = from >>> 6;
        long bits = words[word] & (-1L >>> ~from);
        while (bits == 0) {
            bits = words[--word];
        }
        return (word << 6) + 63 - Long.numberOfLeadingZeros(bits);
    }

    /** Prepares {@link #rank}. No bit may be set after this. */
    public void count() {
        int[] counts = new int[words.length];
        for (int word = 1; word < words.length; word++) {
            counts[word] = counts[word - 1] + Long.bitCount(words[word - 1]);
        }
        setBefore = counts;
    }

    /** How many bits before {@code index} are set. */
    public int rank(int index) {
        return setBefore[index >>> 6] + Long.bitCount(words[index >>> 6] & ~(-1L << index));
    }
}
