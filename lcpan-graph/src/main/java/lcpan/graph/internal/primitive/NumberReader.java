package lcpan.graph.internal.primitive;

import java.util.Iterator;

/** Reads numbers in the byte code of {@link ByteList#putNumber}, from arrays that each end with a whole number. */
public final class NumberReader {
    private final Iterator<byte[]> arrays;
    private byte[] bytes = {};
    private int at;

    public NumberReader(Iterator<byte[]> arrays) {
        this.arrays = arrays;
    }

    /** Whether a number is left, provided that no array is empty but the only one. */
    public boolean hasNext() {
        if (at == bytes.length && arrays.hasNext()) {
            bytes = arrays.next();
            at = 0;
        }
        return at < bytes.length;
    }

    public long next() {
        while (at == bytes.length) {
            bytes = arrays.next();
            at = 0;
        }
        int first = bytes[at++];
        return first >= 0 ? first : rest(first & 0x7F);
    }

    private long rest(long lowBits) {
        long number = lowBits;
        for (int shift = 7; bytes[at - 1] < 0; shift += 7) {
            number |= (bytes[at++] & 0x7FL) << shift;
        }
        return number;
    }
}
