package lcpan.graph.internal.format.bgzf;

import java.util.Arrays;
import lcpan.core.internal.io.deflate.BlockDeflater;
import lcpan.core.internal.io.text.Bytes;

/**
 * A deflate encoder for text in columns, such as GFA. Such text repeats from one separator up to the last digits of the
 * next number, and its bases hardly repeat at all. So matches are looked for only at separators, which is a small part
 * of a general encoder's work, and bases and last digits go straight to the Huffman code. Any bytes are encoded
 * correctly. One instance serves one thread.
 */
public final class ColumnDeflater implements BlockDeflater {
    private static final int TABLE_BITS = 12;
    private static final long EACH_BYTE = 0x0101010101010101L;
    private static final long MULTIPLIER = 0x9E3779B97F4A7C15L;

    /** The long key tells a link of rank 0 from one of rank 1. The short key finds a number's leading digits. */
    private static final int LONG_KEY_BYTES = 14;

    private static final int SHORT_KEY_BYTES = 5;

    /** By the hash of a key, the offset in the block at which it last stood. */
    private final char[] byLongKey = new char[1 << TABLE_BITS];

    private final char[] byShortKey = new char[1 << TABLE_BITS];
    private final DeflateBlock block = new DeflateBlock();

    /** Where the text starts that is in no match yet. */
    private int literalsFrom;

    /** Forgets the Huffman codes, which otherwise serve from one call to the next. */
    @Override
    public void reset() {
        block.forgetCodes();
    }

    @Override
    public int deflate(byte[] text, int from, int to, byte[] out, int at) {
        assert to - from <= 1 << 16;
        Arrays.fill(byLongKey, (char) 0);
        Arrays.fill(byShortKey, (char) 0);
        literalsFrom = from;
        int last = to - 2 * Long.BYTES;
        for (int position = separator(text, from + 1, last); position < last; ) {
            position = separator(text, match(text, from, position, to), last);
        }
        return block.write(text, from, to, out, at);
    }

    /** The first byte that is no digit, colon or capital letter; or else a place at or after {@code last}. */
    private static int separator(byte[] text, int from, int last) {
        int at = from;
        for (; at < last; at += Long.BYTES) {
            // Adding 128 - c to seven bits sets the eighth if they are at least c.
            long low = Bytes.word(text, at) & (0x7F * EACH_BYTE);
            long digits = (low + (128 - '0') * EACH_BYTE) & ~(low + (128 - ';') * EACH_BYTE);
            long capitals = (low + (128 - 'A') * EACH_BYTE) & ~(low + (128 - '[') * EACH_BYTE);
            long others = ~(digits | capitals) & (EACH_BYTE << 7);
            if (others != 0) {
                return at + (Long.numberOfTrailingZeros(others) >>> 3);
            }
        }
        return at;
    }

    /** Adds a match at a position if there is one, and returns where to look on. */
    private int match(byte[] text, int from, int position, int to) {
        long first = Bytes.word(text, position);
        long second = Bytes.word(text, position + Long.BYTES);
        int longHash = hash(first + Long.rotateLeft((second << (128 - 8 * LONG_KEY_BYTES)) * MULTIPLIER, 32));
        int shortHash = hash(first << (64 - 8 * SHORT_KEY_BYTES));
        int source = from + byLongKey[longHash];
        int other = from + byShortKey[shortHash];
        source = other ^ ((other ^ source) & zeroMask(Bytes.word(text, source) ^ first));
        byLongKey[longHash] = (char) (position - from);
        byShortKey[shortHash] = (char) (position - from);
        int length = Math.min(commonLength(text, source, position, to), to - position);
        if (length < DeflateBlock.SHORTEST_MATCH || position - source > DeflateBlock.FARTHEST_MATCH) {
            return position + 1;
        }
        // The digit before the separator may repeat too.
        int back = zeroMask(text[position - 1] ^ text[Math.max(source - 1, 0)])
                & (((literalsFrom - position) & (from - source)) >>> 31);
        block.add(position - back - literalsFrom, length + back, position - source);
        literalsFrom = position + length;
        return literalsFrom;
    }

    /** All ones for zero, and otherwise none. Which it is cannot be predicted, so a branch would be slow. */
    private static int zeroMask(long value) {
        return (int) (~(value | -value) >> 63);
    }

    private static int hash(long key) {
        return (int) ((key * MULTIPLIER) >>> (Long.SIZE - TABLE_BITS));
    }

    /** Nearly every match ends within 24 bytes, and those are compared without a branch. */
    private static int commonLength(byte[] text, int source, int position, int to) {
        int first = commonBytes(text, source, position);
        int second = commonBytes(text, source + 8, position + 8);
        int third = commonBytes(text, source + 16, position + 16);
        int length = first + (first >>> 3) * (second + (second >>> 3) * third);
        return length < 24 ? length : longCommonLength(text, source, position, to);
    }

    private static int longCommonLength(byte[] text, int source, int position, int to) {
        int most = Math.min(DeflateBlock.LONGEST_MATCH - 1, to - position);
        int length = 24;
        for (int more = Long.BYTES; more == Long.BYTES && length < most; length += more) {
            more = commonBytes(text, source + length, position + length);
        }
        return Math.min(length, most);
    }

    private static int commonBytes(byte[] text, int source, int position) {
        return Long.numberOfTrailingZeros(Bytes.word(text, source) ^ Bytes.word(text, position)) >>> 3;
    }
}
