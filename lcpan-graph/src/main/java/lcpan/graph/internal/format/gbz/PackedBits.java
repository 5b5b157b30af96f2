package lcpan.graph.internal.format.gbz;

/** A piece of a bitvector, which any thread can make. Its first bit is the lowest of its first word. */
final class PackedBits {
    private final long[] words;
    private final long length;
    private long added;

    /** All bits start as 0. */
    PackedBits(long length) {
        this.length = length;
        words = new long[(int) (length >>> 6) + 2];
    }

    long length() {
        return length;
    }

    long word(int index) {
        return words[index];
    }

    void set(long bit) {
        words[(int) (bit >>> 6)] |= 1L << bit;
    }

    /** Fills the next {@code width} bits. The higher bits of {@code value} must be zero. */
    void add(long value, int width) {
        int word = (int) (added >>> 6);
        words[word] |= value << added;
        // Two shifts, since one by 64 would shift by nothing.
        words[word + 1] = value >>> 1 >>> ~added;
        added += width;
    }
}
