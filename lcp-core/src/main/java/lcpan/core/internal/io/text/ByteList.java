package lcpan.core.internal.io.text;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;

/**
 * A growing array of bytes, for text and binary output. The {@code put} methods are for hot loops, and need {@link
 * #reserve} first.
 */
public final class ByteList {
    /** Room that {@link #reserve} adds, since text is stored and searched in whole words. */
    public static final int SLACK = 64;

    private static final int LARGEST = Integer.MAX_VALUE - 8;

    private byte[] bytes;
    private int size;

    public ByteList() {
        this(new byte[2 * SLACK]);
    }

    /** An empty list that fills this array first. */
    public ByteList(byte[] bytes) {
        this.bytes = bytes;
    }

    /**
     * An empty buffer that takes over this one's array. Use it for a pooled buffer. The garbage collector moves
     * long-lived objects next to each other, and threads that update sizes in one cache line slow each other severely.
     */
    public ByteList renewed() {
        return new ByteList(bytes);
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

    public void clear() {
        size = 0;
    }

    public byte[] toArray() {
        return Arrays.copyOf(bytes, size);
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
        bytes = Arrays.copyOf(bytes, (int) Math.min(LARGEST, Math.max(needed, bytes.length * 3L / 2)));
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

    public void putByte(int value) {
        bytes[size++] = (byte) value;
    }

    public void putVarInt(long number) {
        size = VarInts.put(number, bytes, size);
    }

    public void appendVarInt(long number) {
        reserve(VarInts.LONGEST);
        putVarInt(number);
    }

    public ByteList append(char ascii) {
        reserve(1);
        put(ascii);
        return this;
    }

    public ByteList append(byte[] text, int from, int to) {
        reserve(to - from);
        System.arraycopy(text, from, bytes, size, to - from);
        size += to - from;
        return this;
    }

    public ByteList append(byte[] text) {
        return append(text, 0, text.length);
    }

    public ByteList append(String text) {
        return append(text.getBytes(UTF_8));
    }

    /** Appends a number that is not negative. */
    public ByteList append(long number) {
        reserve(Decimal.LONGEST);
        size = Decimal.put(number, bytes, size);
        return this;
    }

    @Override
    public String toString() {
        return Bytes.string(bytes, 0, size);
    }
}
