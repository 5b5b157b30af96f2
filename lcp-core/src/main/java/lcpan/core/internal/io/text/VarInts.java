package lcpan.core.internal.io.text;

/**
 * Variable-length integers (LEB128), as .lcp and GBZ files store them. Each byte holds seven bits of the number, the
 * lowest first, and its top bit says that another byte follows.
 */
public final class VarInts {
    /** The most bytes that a number takes. */
    public static final int LONGEST = 10;

    private VarInts() {}

    /** Writes a number that is not negative, and returns where it ends. Up to a word past that may be overwritten. */
    static int put(long number, byte[] bytes, int at) {
        if (number >>> 7 == 0) {
            bytes[at] = (byte) number;
            return at + 1;
        }
        return number >>> 28 == 0 ? putInFourBytes(number, bytes, at) : putByteByByte(number, bytes, at);
    }

    /** Nearly every number has at most four bytes, and a loop over them would be mispredicted. */
    private static int putInFourBytes(long number, byte[] bytes, int at) {
        int more = (Long.SIZE - 1 - Long.numberOfLeadingZeros(number)) / 7;
        long pairs = (number & 0x3FFF) | ((number & 0xFFFC000) << 2);
        long groups = (pairs & 0x007F007F) | ((pairs & 0x3F803F80) << 1);
        return Bytes.put(groups | (0x808080 >>> (8 * (3 - more))), more + 1, bytes, at);
    }

    private static int putByteByByte(long number, byte[] bytes, int from) {
        int at = from;
        long rest = number;
        for (; rest > 0x7F; rest >>>= 7) {
            bytes[at++] = (byte) (rest | 0x80);
        }
        bytes[at] = (byte) rest;
        return at + 1;
    }

    /** Reads numbers from a source of bytes. */
    public abstract static class Reader {
        /** What {@link #nextVarInt} gives for bytes that spell no number of 63 bits. */
        public static final long TOO_LONG = -1;

        /** The next byte, from 0 to 255. */
        public abstract int nextByte();

        public final long nextVarInt() {
            long number = 0;
            for (int shift = 0; shift < Long.SIZE - 1; shift += 7) {
                int group = nextByte();
                number |= (long) (group & 0x7F) << shift;
                if (group < 0x80) {
                    return number;
                }
            }
            return TOO_LONG;
        }
    }
}
