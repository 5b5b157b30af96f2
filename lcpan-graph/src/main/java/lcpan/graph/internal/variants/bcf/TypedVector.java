package lcpan.graph.internal.variants.bcf;

import lcpan.core.internal.io.text.Bytes;

/**
 * A view of one typed value of a record, which is a vector of integers, floats or characters. Its first byte holds the
 * type in the low four bits and the length in the high four. A length of 15 means that the real one follows.
 *
 * <p>In a FORMAT field, that byte is followed by one such vector for each sample.
 */
final class TypedVector {
    static final int INT8 = 1;
    static final int INT16 = 2;
    static final int INT32 = 3;
    static final int FLOAT = 5;
    static final int CHARACTER = 7;

    /** What {@link #integer} gives for a missing value, in integers of any width. */
    static final int MISSING = Integer.MIN_VALUE;

    /** What {@link #integer} gives for the padding of a vector that is shorter than those of other samples. */
    static final int END_OF_VECTOR = MISSING + 1;

    private static final int LENGTH_FOLLOWS = 15;

    /** The bytes that one element takes, by type, and -1 for a type that is reserved. */
    private static final byte[] WIDTHS = {0, 1, 2, 4, -1, 4, -1, 1, -1, -1, -1, -1, -1, -1, -1, -1};

    final byte[] bytes;
    int type;

    /** The number of elements, for each sample if this is a FORMAT field. */
    int length;

    /** Where in {@link #bytes} the first element is. */
    int start;

    /** The dictionary's number for the key that {@link #readField} read. */
    int key;

    /** {@code bytes} needs eight readable bytes past the last record. */
    TypedVector(byte[] bytes) {
        this.bytes = bytes;
    }

    /** Moves to the key at {@code at} and the vectors that follow it, and returns where they end. */
    int readField(int at, int limit, int vectors) {
        int valueAt = readCount(at, limit);
        key = integer(0);
        return read(valueAt, limit, vectors);
    }

    /** Moves to the value at {@code at}, which has {@code vectors} vectors, and returns where it ends. */
    int read(int at, int limit, int vectors) {
        if (at >= limit) {
            throw overrun();
        }
        int elements = (bytes[at] >> 4) & 0xF;
        int first = at + 1;
        if (elements == LENGTH_FOLLOWS) {
            first = readCount(first, limit);
            elements = integer(0);
        }
        type = bytes[at] & 0xF;
        length = type == 0 ? 0 : elements;
        start = first;
        if (WIDTHS[type] < 0) {
            throw new DamagedRecordException("a value has an unknown type");
        }
        long end = first + (long) vectors * length * WIDTHS[type];
        if (end > limit) {
            throw overrun();
        }
        return (int) end;
    }

    /** Moves to a key or a length, which is a single integer that is not negative. */
    private int readCount(int at, int limit) {
        type = bytes[at] - (1 << 4);
        start = at + 1;
        if (!isInteger() || start + WIDTHS[type] > limit || integer(0) < 0) {
            throw new DamagedRecordException("a key or a length is missing or negative");
        }
        return start + WIDTHS[type];
    }

    private static DamagedRecordException overrun() {
        return new DamagedRecordException("its fields need more bytes than it has");
    }

    boolean isInteger() {
        return type >= INT8 && type <= INT32;
    }

    /** An element of a vector of integers. The two lowest values of each width are MISSING and END_OF_VECTOR. */
    int integer(int index) {
        if (type == INT8) {
            int value = bytes[start + index];
            return value > Byte.MIN_VALUE + 1 ? value : value - Byte.MIN_VALUE + MISSING;
        }
        if (type == INT16) {
            int value = (short) Bytes.word(bytes, start + Short.BYTES * index);
            return value > Short.MIN_VALUE + 1 ? value : value - Short.MIN_VALUE + MISSING;
        }
        return bits(index);
    }

    /** The bits of an element of a vector of floats or of 32-bit integers. */
    int bits(int index) {
        return (int) Bytes.word(bytes, start + Integer.BYTES * index);
    }
}
