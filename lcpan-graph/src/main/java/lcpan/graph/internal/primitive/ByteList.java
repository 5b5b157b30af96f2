package lcpan.graph.internal.primitive;

import java.util.Arrays;
import lcpan.core.internal.io.text.Bytes;

/** A growing array of bytes, with the GBWT's byte code and run-length code. */
public final class ByteList {
    /** The most bytes that a number or a run takes. */
    public static final int LONGEST_CODE = 20;

    private byte[] bytes = new byte[64];
    private int size;

    public byte[] bytes() {
        return bytes;
    }

    public int size() {
        return size;
    }

    public void clear() {
        size = 0;
    }

    public byte[] toArray() {
        return Arrays.copyOf(bytes, size);
    }

    /** Makes room, which the {@code put} methods rely on. */
    public void reserve(int more) {
        if (more > bytes.length - size) {
            bytes = Arrays.copyOf(bytes, Math.addExact(size, Math.max(more, size / 2)));
        }
    }

    public void add(byte[] source, int from, int length) {
        reserve(length);
        System.arraycopy(source, from, bytes, size, length);
        size += length;
    }

    public void addNumber(long number) {
        reserve(LONGEST_CODE);
        putNumber(number);
    }

    /** Seven bits in each byte, the lowest first. The top bit says that another byte follows. */
    public void putNumber(long number) {
        if (number >>> 7 == 0) {
            bytes[size++] = (byte) number;
        } else {
            putLongerNumber(number);
        }
    }

    private void putLongerNumber(long number) {
        if (number >>> 28 == 0) {
            // Nearly every number has at most four bytes, and a loop over them would be mispredicted.
            int more = (Long.SIZE - 1 - Long.numberOfLeadingZeros(number | 1)) / 7;
            long pairs = (number & 0x3FFF) | ((number & 0xFFFC000) << 2);
            long groups = (pairs & 0x007F007F) | ((pairs & 0x3F803F80) << 1);
            size = Bytes.put(groups | (0x808080 >>> (8 * (3 - more))), more + 1, bytes, size);
        } else {
            putLargeNumber(number);
        }
    }

    private void putLargeNumber(long number) {
        int at = size;
        long rest = number;
        for (; rest > 0x7F; rest >>>= 7) {
            bytes[at++] = (byte) (rest | 0x80);
        }
        bytes[at] = (byte) rest;
        size = at + 1;
    }

    /** A run of visits that leave by one of a record's edges. A short run of a record with few edges is one byte. */
    public void putRun(int edge, int length, int edges) {
        if (edges >= 255) {
            putNumber(edge);
            putNumber(length - 1);
            return;
        }
        int threshold = edges <= 2 ? 512 >>> edges : 256 / edges;
        bytes[size++] = (byte) (edge + edges * (Math.min(length, threshold) - 1));
        if (length >= threshold) {
            putNumber(length - threshold);
        }
    }
}
