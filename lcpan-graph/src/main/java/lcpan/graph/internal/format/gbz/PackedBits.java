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

    /** Each item plus {@code base}, cut to its lowest {@code width} bits. */
    static PackedBits of(int[] items, long base, int width) {
        PackedBits bits = new PackedBits((long) items.length * width);
        long mask = ~(-1L << width);
        int perWord = (Long.SIZE - 1) / width;
        for (int from = 0; from < items.length; from += perWord) {
            int count = Math.min(perWord, items.length - from);
            long word = 0;
            for (int i = 0; i < count; i++) {
                word |= ((base + items[from + i]) & mask) << (i * width);
            }
            bits.add(word, count * width);
        }
        return bits;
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
