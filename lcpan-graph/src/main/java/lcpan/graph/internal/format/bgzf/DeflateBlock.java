package lcpan.graph.internal.format.bgzf;

import java.util.Arrays;
import lcpan.core.internal.io.text.Bytes;

/** Collects literals and matches, and writes them as one last block with dynamic Huffman codes (RFC 1951, 3.2.7). */
final class DeflateBlock {
    static final int SHORTEST_MATCH = 4;

    /** Deflate allows 258, but that length has a code of its own. */
    static final int LONGEST_MATCH = 257;

    static final int FARTHEST_MATCH = 1 << 15;

    private static final int END_OF_BLOCK = 256;
    private static final int REPEAT = 16;
    private static final int[] HEADER_ORDER = {16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15};

    private final HuffmanCode literals = new HuffmanCode(286, 14);
    private final HuffmanCode distances = new HuffmanCode(30, 15);
    private final HuffmanCode lengths = new HuffmanCode(19, 7);

    /** For each match: the literals before it (32 bits), its length less 3 (16), and its distance less 1 (16). */
    private final long[] matches = new long[(1 << 16) / SHORTEST_MATCH + 1];

    /** By a match's length less 3: its code with the extra bits, in the form of {@link HuffmanCode#codes}. */
    private final int[] lengthCodes = new int[LONGEST_MATCH - 2];

    private int matchCount;
    private int matchesWhenFitted = -1;

    /** The header that states the current codes: its whole bytes, and the bits left over. */
    private byte[] header = {};

    private long headerBits;
    private int headerBitCount;

    private byte[] out = {};
    private int at;
    private long bits;
    private int bitCount;

    /**
     * Lengths and distances are coded alike: a number's highest few bits pick the symbol, and the rest follow as extra
     * bits. Lengths keep three bits in the symbol, and distances two.
     */
    private static int extraBits(int number, int bitsInSymbol) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(number >>> bitsInSymbol);
    }

    private static int symbol(int number, int bitsInSymbol) {
        int extra = extraBits(number, bitsInSymbol);
        return (extra << (bitsInSymbol - 1)) + (number >>> extra);
    }

    /** Makes the next block fit the codes anew, so that what it writes does not depend on the blocks before it. */
    void forgetCodes() {
        matchesWhenFitted = -1;
    }

    /** Adds a match, with the number of literals before it. */
    void add(int literalCount, int length, int distance) {
        matches[matchCount++] = ((long) literalCount << 32) | ((length - 3) << 16) | (distance - 1);
    }

    /** Writes the text [from, to), of which the matches were added, and returns where the output ends. */
    int write(byte[] text, int from, int to, byte[] target, int start) {
        out = target;
        // Blocks with about as many matches hold the same kind of lines, and one pair of codes serves them all.
        if (matchesWhenFitted < 0 || Math.abs(matchCount - matchesWhenFitted) > matchesWhenFitted / 4) {
            fitCodes(text, from, to);
            at = start;
            bits = 0;
            bitCount = 0;
            writeHeader();
            header = Arrays.copyOfRange(out, start, at);
            headerBits = bits;
            headerBitCount = bitCount;
        }
        System.arraycopy(header, 0, out, start, header.length);
        at = start + header.length;
        bits = headerBits;
        bitCount = headerBitCount;
        int position = from;
        for (int i = 0; i < matchCount; i++) {
            position = writeMatch(text, position, matches[i]);
        }
        writeLiterals(text, position, to);
        put(literals.codes[END_OF_BLOCK]);
        matchCount = 0;
        return at + (bitCount > 0 ? 1 : 0);
    }

    /** Every symbol gets a code, since a later block may need it. */
    private void fitCodes(byte[] text, int from, int to) {
        Arrays.fill(literals.counts, 1);
        Arrays.fill(distances.counts, 1);
        int position = from;
        for (int i = 0; i < matchCount; i++) {
            int length = (int) matches[i] >>> 16;
            position = countLiterals(text, position, position + (int) (matches[i] >>> 32)) + length + 3;
            literals.counts[END_OF_BLOCK + 1 + symbol(length, 3)]++;
            distances.counts[symbol((int) matches[i] & 0xFFFF, 2)]++;
        }
        countLiterals(text, position, to);
        literals.fit();
        distances.fit();
        for (int length = 0; length < lengthCodes.length; length++) {
            int code = literals.codes[END_OF_BLOCK + 1 + symbol(length, 3)];
            int extra = extraBits(length, 3);
            lengthCodes[length] = (int) (withExtra(code, length, extra) << 8) | ((code & 0xFF) + extra);
        }
        matchesWhenFitted = matchCount;
    }

    private int countLiterals(byte[] text, int from, int to) {
        for (int i = from; i < to; i++) {
            literals.counts[text[i] & 0xFF]++;
        }
        return to;
    }

    private int writeMatch(byte[] text, int from, long match) {
        int to = from + (int) (match >>> 32);
        writeLiterals(text, from, to);
        int length = (int) match >>> 16;
        int distance = (int) match & 0xFFFF;
        int lengthCode = lengthCodes[length];
        int extra = extraBits(distance, 2);
        int distanceCode = distances.codes[2 * extra + (distance >>> extra)];
        put(
                (lengthCode >>> 8) | (withExtra(distanceCode, distance, extra) << lengthCode),
                (lengthCode + distanceCode + extra) & 0xFF);
        return to + length + 3;
    }

    /** A code followed by its extra bits. Shifting by {@code code} shifts by the length in its lowest bits. */
    private static long withExtra(int code, int number, int extraBits) {
        return (code >>> 8) | ((long) (number & ~(-1 << extraBits)) << code);
    }

    /** Writes four literals in each step. Those past {@code to} get a code of no bits, which spares a branch. */
    private void writeLiterals(byte[] text, int from, int to) {
        int[] codes = literals.codes;
        int i = from;
        do {
            long four = Bytes.word(text, i);
            int first = codes[(int) four & 0xFF] & ((i - to) >> 31);
            int second = codes[(int) (four >>> 8) & 0xFF] & ((i + 1 - to) >> 31);
            int third = codes[(int) (four >>> 16) & 0xFF] & ((i + 2 - to) >> 31);
            int fourth = codes[(int) (four >>> 24) & 0xFF] & ((i + 3 - to) >> 31);
            put(
                    joined(first, second) | (joined(third, fourth) << (first + second)),
                    (first + second + third + fourth) & 0xFF);
            i += 4;
        } while (i < to);
    }

    private static long joined(int first, int second) {
        return (first >>> 8) | ((long) (second >>> 8) << first);
    }

    /** The header lists each symbol's code length. That list is run-length encoded, in a Huffman code of its own. */
    private void writeHeader() {
        int literalCount = literals.codes.length;
        int[] row = new int[literalCount + distances.codes.length];
        for (int i = 0; i < row.length; i++) {
            row[i] = i < literalCount ? literals.length(i) : distances.length(i - literalCount);
        }
        for (int i = 0; i < row.length; i += Math.max(1, repeatsAt(row, i))) {
            lengths.counts[repeatsAt(row, i) > 0 ? REPEAT : row[i]]++;
        }
        lengths.fit();
        // The last block, with dynamic codes.
        put(0b101, 3);
        put(literalCount - 257, 5);
        put(row.length - literalCount - 1, 5);
        put(HEADER_ORDER.length - 4, 4);
        for (int symbol : HEADER_ORDER) {
            put(lengths.length(symbol), 3);
        }
        for (int i = 0; i < row.length; ) {
            int repeats = repeatsAt(row, i);
            put(lengths.codes[repeats > 0 ? REPEAT : row[i]]);
            if (repeats > 0) {
                put(repeats - 3, 2);
            }
            i += Math.max(1, repeats);
        }
    }

    /**
     * How many code lengths from here on equal the one just before them. The header's symbol {@link #REPEAT} can stand
     * for 3 to 6 of those, so the result is at most 6, and 0 if there are fewer than 3.
     */
    private static int repeatsAt(int[] row, int from) {
        int repeats = 0;
        while (from > 0 && repeats < 6 && from + repeats < row.length && row[from + repeats] == row[from - 1]) {
            repeats++;
        }
        return repeats >= 3 ? repeats : 0;
    }

    private void put(int code) {
        put(code >>> 8, code & 0xFF);
    }

    /** Adds up to 56 bits. The unfinished byte is stored too, and stored again by the next call. */
    private void put(long value, int count) {
        long all = bits | (value << bitCount);
        int total = bitCount + count;
        at = Bytes.put(all, total >>> 3, out, at);
        bits = all >>> (total & ~7);
        bitCount = total & 7;
    }
}
