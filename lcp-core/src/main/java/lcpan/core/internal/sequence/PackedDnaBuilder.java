package lcpan.core.internal.sequence;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/** Packs DNA text, 32 letters at a time. */
public final class PackedDnaBuilder implements SequenceBuilder<PackedDna> {
    private static final VarHandle LONG = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);

    /**
     * What two bytes of text are as DNA. Bits 0 to 3 hold their codes. Bits 16 to 19 hold a 3 in place of each code,
     * up to the first byte that is no base. So "CG" has 0x000F0006, "CN" 0x000C0004, and "NC" 0.
     */
    private static final int[] PAIRS = new int[1 << 16];

    /** Picks the codes out of two results of {@link #eight} that stand side by side. */
    private static final long CODES = 0x0000FFFF0000FFFFL;

    static {
        for (byte first : "ACGTUacgtu".getBytes(US_ASCII)) {
            int row = first << Byte.SIZE;
            int firstAlone = (0x30000 | DnaLetters.code(first)) << 2;
            Arrays.fill(PAIRS, row, row + (1 << Byte.SIZE), firstAlone);
            for (byte second : "ACGTUacgtu".getBytes(US_ASCII)) {
                PAIRS[row + second] = firstAlone | 0x30000 | DnaLetters.code(second);
            }
        }
    }

    private final GapList gaps = new GapList();

    /** The ranges of those gap letters that are not N, such as R or Y. */
    private final GapList ambiguous = new GapList();

    /** The words are laid out as in {@link PackedDna}, and all bits past the length are zero. */
    private long[] words = new long[PackedDna.wordsFor(0)];

    private int length;
    private long ambiguousLetters;

    @Override
    public int append(byte[] text, int from, int to) {
        // Making room here keeps a rare branch out of the inner loop, which the JIT would compile again on meeting it.
        requireWord((int) (((long) length + to - from) >> 5) + 2);
        int at = from;
        while (true) {
            at = appendPlainBases(text, at, to);
            int code = at < to ? DnaLetters.code(text[at]) : DnaLetters.NOT_DNA;
            if (code == DnaLetters.NOT_DNA) {
                return at;
            }
            if (code < DnaLetters.N) {
                append((long) code << 62, 1);
                at++;
            } else {
                at = appendGap(text, at, to);
            }
        }
    }

    /** Takes bases while 32 bytes can be read, and leaves all else to the caller. */
    private int appendPlainBases(byte[] text, int from, int to) {
        int at = from;
        while (at <= text.length - PackedDna.BASES_PER_WORD) {
            int taken = appendWord(text, at, to - at);
            if (taken < PackedDna.BASES_PER_WORD) {
                return at + taken;
            }
            at += PackedDna.BASES_PER_WORD;
        }
        return at;
    }

    /** Appends the bases at the start of 32 bytes, but no more than {@code most}, and returns their number. */
    private int appendWord(byte[] text, int at, int most) {
        long first = eight(text, at);
        long second = eight(text, at + 8);
        long third = eight(text, at + 16);
        long fourth = eight(text, at + 24);
        // Each of these has the marks of eight bytes and their codes, and then the same for eight later bytes.
        long firstAndThird = (first << 32) | third;
        long secondAndFourth = (second << 32) | fourth;
        long bases = ((firstAndThird & CODES) << 16) | (secondAndFourth & CODES);
        long marks = (firstAndThird & ~CODES) | ((secondAndFourth >>> 16) & CODES);
        int count = Math.min(Long.numberOfLeadingZeros(~marks) >>> 1, most);
        put(bases & ~(-1L >>> count >>> count), count);
        return count;
    }

    /** What eight bytes are as DNA: their codes in bits 0 to 15, and the marks of {@link #PAIRS} above those. */
    private static long eight(byte[] text, int at) {
        long letters = (long) LONG.get(text, at);
        int front = (PAIRS[(char) (letters >>> 48)] << 4) | PAIRS[(char) (letters >>> 32)];
        int back = (PAIRS[(char) (letters >>> 16)] << 4) | PAIRS[(char) letters];
        return ((front << 8) | back) & 0xFFFFFFFFL;
    }

    private int appendGap(byte[] text, int from, int to) {
        int at = from;
        for (; at < to; at++) {
            int code = DnaLetters.code(text[at]);
            if (code == DnaLetters.AMBIGUOUS) {
                ambiguousLetters++;
                ambiguous.add(length + at - from, length + at - from + 1);
            } else if (code != DnaLetters.N) {
                break;
            }
        }
        gaps.add(length, length + at - from);
        length += at - from;
        return at;
    }

    /** Appends the {@code count} bases in the highest bits of {@code bases}, whose other bits are zero. */
    public void append(long bases, int count) {
        assert count >= 0 && count <= PackedDna.BASES_PER_WORD && bases << count << count == 0;
        requireWord((length >> 5) + 2);
        put(bases, count);
    }

    private void put(long bases, int count) {
        int word = (length >> 5) + 1;
        int shift = length << 1;
        words[word] |= bases >>> shift;
        words[word + 1] = bases << 1 << ~shift;
        length += count;
    }

    @Override
    public void append(PackedDna source, int from, int to) {
        appendLater(source, from, to).run();
    }

    @Override
    public Runnable appendLater(PackedDna source) {
        return appendLater(source, 0, source.length());
    }

    private Runnable appendLater(PackedDna source, int from, int to) {
        assert 0 <= from && from <= to && to <= source.length();
        gaps.addAll(source, from, to, length);
        // Once the last word here is full, each further word is one window of the source.
        int head = Math.min(to - from, -length & (PackedDna.BASES_PER_WORD - 1));
        appendFew(source, from, head);
        int wholeWords = (to - from - head) / PackedDna.BASES_PER_WORD;
        int firstWord = (length >> 5) + 1;
        requireWord(firstWord + wholeWords);
        length += wholeWords * PackedDna.BASES_PER_WORD;
        int rest = (to - from - head) % PackedDna.BASES_PER_WORD;
        appendFew(source, to - rest, rest);
        return () -> source.copyWindows(from + head, wholeWords, words, firstWord);
    }

    private void appendFew(PackedDna source, int from, int count) {
        append(source.window(from) & ~(-1L >>> (2 * count)), count);
    }

    private void requireWord(int word) {
        if (word >= words.length) {
            words = Arrays.copyOf(words, Math.max(word + 1, 2 * words.length));
        }
    }

    public void appendReverseComplement(PackedDna source, int from, int to) {
        GapList sourceGaps = new GapList();
        sourceGaps.addAll(source, from, to, from);
        int[] bounds = sourceGaps.toBounds();
        int runEnd = to;
        for (int i = bounds.length - 2; i >= 0; i -= 2) {
            appendReversedRun(source, bounds[i + 1], runEnd);
            gaps.add(length, length + bounds[i + 1] - bounds[i]);
            length += bounds[i + 1] - bounds[i];
            runEnd = bounds[i];
        }
        appendReversedRun(source, from, runEnd);
    }

    private void appendReversedRun(PackedDna source, int from, int to) {
        for (int end = to; end > from; end -= PackedDna.BASES_PER_WORD) {
            int count = Math.min(end - from, PackedDna.BASES_PER_WORD);
            long bases = PackedDna.reverseComplement(source.window(end - PackedDna.BASES_PER_WORD));
            append(bases & (-1L << (Long.SIZE - 2 * count)), count);
        }
    }

    @Override
    public void reserve(int letters) {
        int needed = PackedDna.wordsFor(length + letters);
        if (needed > words.length) {
            words = Arrays.copyOf(words, needed);
        }
    }

    @Override
    public int length() {
        return length;
    }

    @Override
    public long ambiguousLetters() {
        return ambiguousLetters;
    }

    @Override
    public int[] ambiguousBounds() {
        return ambiguous.toBounds();
    }

    @Override
    public PackedDna build() {
        int needed = PackedDna.wordsFor(length);
        long[] built;
        // An array that is nearly full is handed over, which saves a copy.
        if (words.length >= needed && words.length - needed <= needed / 16) {
            built = words;
            words = new long[PackedDna.wordsFor(0)];
        } else {
            built = Arrays.copyOf(words, needed);
            Arrays.fill(words, 0, Math.min(needed, words.length), 0);
        }
        PackedDna dna = new PackedDna(built, length, gaps.toBounds());
        gaps.clear();
        ambiguous.clear();
        length = 0;
        return dna;
    }
}
