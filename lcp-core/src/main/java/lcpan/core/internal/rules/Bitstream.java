package lcpan.core.internal.rules;

import java.util.Arrays;

/** A string of bits of any length, written from its right end. Bit 0 is the rightmost. */
public final class Bitstream {
    private long[] words = new long[2];
    private long length;

    /** Makes a bitstream from text such as "0110". */
    public static Bitstream of(String bits) {
        Bitstream stream = new Bitstream();
        for (int i = bits.length() - 1; i >= 0; i--) {
            stream.prepend(bits.charAt(i) - '0', 1);
        }
        return stream;
    }

    /** Puts the lowest {@code width} bits of {@code bits}, from 1 to 64, on the left. */
    public void prepend(long bits, int width) {
        assert width >= 1 && width <= Long.SIZE;
        int word = (int) (length >>> 6);
        if (word + 1 >= words.length) {
            words = Arrays.copyOf(words, 2 * words.length);
        }
        long kept = bits & (-1L >>> -width);
        words[word] |= kept << length;
        words[word + 1] = kept >>> 1 >>> ~length;
        length += width;
    }

    public long length() {
        return length;
    }

    /** The 64 bits from bit 64 × index up. Bits beyond the length are zero. */
    public long word(int index) {
        return index < words.length ? words[index] : 0;
    }

    public int wordCount() {
        return (int) ((length + Long.SIZE - 1) >>> 6);
    }

    /** The bit at an index, which is zero beyond the length. */
    public int bit(long index) {
        return (int) (word((int) (index >>> 6)) >>> index) & 1;
    }

    long[] words() {
        return words;
    }

    /** The bits as 0s and 1s, from the left. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        for (long i = length - 1; i >= 0; i--) {
            text.append(bit(i));
        }
        return text.toString();
    }
}
