package lcpan.core.internal.io.text;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;

/** A reusable buffer of output text. The {@code put} methods are for hot loops, and need {@link #reserve} first. */
public final class TextBuffer {
    /** Room that {@link #reserve} adds, since short text is stored as a whole word. */
    private static final int SLACK = 2 * Long.BYTES;

    private static final int LARGEST = Integer.MAX_VALUE - 8;

    private byte[] bytes;
    private int size;

    public TextBuffer() {
        this(new byte[1 << 12]);
    }

    private TextBuffer(byte[] bytes) {
        this.bytes = bytes;
    }

    /**
     * An empty buffer that takes over this one's array. Use it for a pooled buffer: the collector packs those side by
     * side, and threads that write their sizes into one cache line slow each other severely.
     */
    public TextBuffer renewed() {
        return new TextBuffer(bytes);
    }

    public byte[] bytes() {
        return bytes;
    }

    public int size() {
        return size;
    }

    public void setSize(int newSize) {
        size = newSize;
    }

    public void reserve(int more) {
        if (more > bytes.length - SLACK - size) {
            grow(more);
        }
    }

    private void grow(int more) {
        long needed = (long) size + more + SLACK;
        if (needed > LARGEST) {
            throw new OutOfMemoryError("a line of more than 2 GB");
        }
        bytes = Arrays.copyOf(bytes, (int) Math.min(LARGEST, Math.max(needed, 2L * bytes.length)));
    }

    /** Up to eight ASCII characters as a word for {@link #put(long, int)}. */
    public static long word(String text) {
        return Bytes.word(Arrays.copyOf(text.getBytes(US_ASCII), Long.BYTES), 0);
    }

    /** Puts the first {@code length} bytes of a word. */
    public void put(long word, int length) {
        size = Bytes.put(word, length, bytes, size);
    }

    public void put(char ascii) {
        bytes[size++] = (byte) ascii;
    }

    public TextBuffer append(char ascii) {
        reserve(1);
        put(ascii);
        return this;
    }

    public TextBuffer append(byte[] text, int from, int to) {
        reserve(to - from);
        System.arraycopy(text, from, bytes, size, to - from);
        size += to - from;
        return this;
    }

    public TextBuffer append(String text) {
        byte[] encoded = text.getBytes(UTF_8);
        return append(encoded, 0, encoded.length);
    }

    /** Appends a number that is not negative. */
    public TextBuffer append(long number) {
        reserve(Decimal.LONGEST);
        size = Decimal.put(number, bytes, size);
        return this;
    }

    @Override
    public String toString() {
        return Bytes.string(bytes, 0, size);
    }
}
