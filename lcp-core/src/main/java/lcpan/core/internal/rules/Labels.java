package lcpan.core.internal.rules;

import java.util.Arrays;
import net.openhft.hashing.LongHashFunction;

/**
 * The 64-bit labels of cores (the paper's "Labeling Paradigm of LCP Cores"). Saved cores hold them, so their values
 * must never change.
 */
public final class Labels {
    /** A level-1 bitstream of up to this many bits (31 bases) is its own label, behind a 1 that marks its length. */
    public static final int LONGEST_VERBATIM_BITS = 62;

    private static final LongHashFunction MURMUR = LongHashFunction.murmur_3();
    private static final long C1 = 0x87C37B91114253D5L;
    private static final long C2 = 0x4CF5AD432745937FL;
    private static final long THREE_WORDS = 3 * Long.BYTES;

    private Labels() {}

    /** The label of a longer level-1 core. Its top bit sets it apart from every short one. */
    public static long ofLong(Bitstream bits) {
        assert bits.length() > LONGEST_VERBATIM_BITS;
        long[] words = Arrays.copyOf(bits.words(), bits.wordCount() + 1);
        words[words.length - 1] = bits.length();
        return MURMUR.hashLongs(words) | Long.MIN_VALUE;
    }

    /** The label of a higher core, from its members' labels. */
    public static long ofMembers(long[] labels, int from, int count) {
        return MURMUR.hashLongs(labels, from, count);
    }

    /**
     * {@link #ofMembers} for many cores of three members, which most cores have. Each label replaces its first member,
     * and the second members are overwritten.
     *
     * <p>This is MurmurHash3 of 24 bytes, with the two halves of its state in those two arrays. It is cut into loops
     * that are short enough for the JIT to vectorise, which makes it four times as fast with AVX-512.
     */
    public static void ofThrees(long[] firsts, long[] seconds, long[] thirds, int count) {
        takeFirst(firsts, count);
        takeSecond(firsts, seconds, count);
        takeThird(firsts, seconds, thirds, count);
        finishHigh(firsts, seconds, count);
        finishLow(firsts, seconds, count);
    }

    private static void takeFirst(long[] lows, int count) {
        for (int i = 0; i < count; i++) {
            lows[i] = Long.rotateLeft(scrambleLow(lows[i]), 27) * 5 + 0x52DCE729;
        }
    }

    private static void takeSecond(long[] lows, long[] highs, int count) {
        for (int i = 0; i < count; i++) {
            highs[i] = ((Long.rotateLeft(scrambleHigh(highs[i]), 31) + lows[i]) * 5 + 0x38495AB5) ^ THREE_WORDS;
        }
    }

    private static void takeThird(long[] lows, long[] highs, long[] thirds, int count) {
        for (int i = 0; i < count; i++) {
            lows[i] = (lows[i] ^ scrambleLow(thirds[i]) ^ THREE_WORDS) + highs[i];
        }
    }

    private static void finishHigh(long[] lows, long[] highs, int count) {
        for (int i = 0; i < count; i++) {
            highs[i] = avalanche(lows[i] + highs[i]);
        }
    }

    private static void finishLow(long[] lows, long[] highs, int count) {
        for (int i = 0; i < count; i++) {
            lows[i] = avalanche(lows[i]) + highs[i];
        }
    }

    private static long scrambleLow(long word) {
        return Long.rotateLeft(word * C1, 31) * C2;
    }

    private static long scrambleHigh(long word) {
        return Long.rotateLeft(word * C2, 33) * C1;
    }

    private static long avalanche(long value) {
        long bits = (value ^ (value >>> 33)) * 0xFF51AFD7ED558CCDL;
        bits = (bits ^ (bits >>> 33)) * 0xC4CEB9FE1A85EC53L;
        return bits ^ (bits >>> 33);
    }
}
