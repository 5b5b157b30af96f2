package lcpan.core.internal.io.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Searches in text, eight bytes at a time. Arrays need eight readable bytes past what is found. */
public final class Bytes {
    private static final VarHandle LONG = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long EACH_BYTE = 0x0101010101010101L;
    private static final long TOP_BITS = EACH_BYTE << 7;

    private static final long CONTROLS = ('\r' + 1) * EACH_BYTE;

    private Bytes() {}

    /** Eight bytes, the first in the lowest bits. */
    public static long word(byte[] text, int at) {
        return (long) LONG.get(text, at);
    }

    /** Puts the first {@code length} bytes of a word, and returns where they end. It overwrites all eight. */
    public static int put(long word, int length, byte[] text, int at) {
        LONG.set(text, at, word);
        return at + length;
    }

    /** A line ends at LF, CR or CR LF. */
    public static boolean isLineEnd(byte value) {
        return value == '\n' || value == '\r';
    }

    /** The index after the line end at {@code lineEnd}, in text that stops at {@code to}. */
    public static int nextLine(byte[] text, int lineEnd, int to) {
        return text[lineEnd] == '\r' && lineEnd + 1 < to && text[lineEnd + 1] == '\n' ? lineEnd + 2 : lineEnd + 1;
    }

    /** The first line end at or after {@code from}. There must be one. */
    public static int lineEnd(byte[] text, int from) {
        for (int at = from; ; at += Long.BYTES) {
            long found = firstLineEnd(word(text, at));
            if (found != 0) {
                return at + (Long.numberOfTrailingZeros(found) >>> 3);
            }
        }
    }

    /** The index after the last line end in [from, to), or {@code from}. */
    public static int afterLastLineEnd(byte[] text, int from, int to) {
        int at = to;
        while (at - Long.BYTES >= from && firstLineEnd(word(text, at - Long.BYTES)) == 0) {
            at -= Long.BYTES;
        }
        while (at > from && !isLineEnd(text[at - 1])) {
            at--;
        }
        return at;
    }

    private static long firstLineEnd(long word) {
        return firstBelow(word ^ ('\n' * EACH_BYTE), 1) | firstBelow(word ^ ('\r' * EACH_BYTE), 1);
    }

    /** The first tab or line end at or after {@code from}. There must be one. */
    public static int fieldEnd(byte[] text, int from) {
        int at = from;
        while (true) {
            long found = firstBelow(word(text, at), '\r' + 1);
            if (found == 0) {
                at += Long.BYTES;
                continue;
            }
            at += Long.numberOfTrailingZeros(found) >>> 3;
            if (text[at] == '\t' || isLineEnd(text[at])) {
                return at;
            }
            at++;
        }
    }

    /** {@link #fieldEnd} for a field that is likely to be long. It reads up to 32 bytes past the end. */
    public static int longFieldEnd(byte[] text, int from) {
        int at = from;
        // Subtracting alone also stops at a byte above ASCII, which only costs time.
        while ((((word(text, at) - CONTROLS)
                                | (word(text, at + 8) - CONTROLS)
                                | (word(text, at + 16) - CONTROLS)
                                | (word(text, at + 24) - CONTROLS))
                        & TOP_BITS)
                == 0) {
            at += 4 * Long.BYTES;
        }
        return fieldEnd(text, at);
    }

    /** Sets the top bit of the first byte below {@code limit}. A borrow may set those of later bytes too. */
    private static long firstBelow(long word, int limit) {
        return (word - limit * EACH_BYTE) & ~word & TOP_BITS;
    }

    /** The first of an ASCII character in [from, to), or {@code to}. */
    public static int indexOf(byte[] text, int from, int to, char value) {
        int at = from;
        for (; at <= to - Long.BYTES; at += Long.BYTES) {
            long found = firstBelow(word(text, at) ^ (value * EACH_BYTE), 1);
            if (found != 0) {
                return at + (Long.numberOfTrailingZeros(found) >>> 3);
            }
        }
        while (at < to && text[at] != value) {
            at++;
        }
        return at;
    }

    /** The number that 1 to 8 digits spell, or -1 if one of them is no digit. */
    public static long digits(byte[] text, int from, int count) {
        // The shift drops what follows the digits, and leaves zeros before them.
        long digits = (word(text, from) ^ ('0' * EACH_BYTE)) << (-Byte.SIZE * count);
        if ((((digits + 0x76 * EACH_BYTE) | digits) & TOP_BITS) != 0) {
            return -1;
        }
        long pairs = (digits * 10 + (digits >>> 8)) & 0x00FF00FF00FF00FFL;
        long fours = (pairs * 100 + (pairs >>> 16)) & 0x0000FFFF0000FFFFL;
        return (fours * 10_000 + (fours >>> 32)) & 0xFFFFFFFFL;
    }

    /** Whether [from, to) starts with {@code prefix}, whose characters stand for bytes. */
    public static boolean startsWith(byte[] text, int from, int to, String prefix) {
        if (to - from < prefix.length()) {
            return false;
        }
        for (int i = 0; i < prefix.length(); i++) {
            if (text[from + i] != (byte) prefix.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    public static boolean equals(byte[] text, int from, int to, String word) {
        return to - from == word.length() && startsWith(text, from, to, word);
    }

    public static String string(byte[] text, int from, int to) {
        return new String(text, from, to - from, UTF_8);
    }
}
