package lcpan.core.internal.sequence;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/** Packs DNA text, eight letters at a time. */
public final class PackedDnaBuilder implements SequenceBuilder<PackedDna> {
    private static final VarHandle LONG = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);
    private static final long EACH_BYTE = 0x0101010101010101L;
    private static final long UPPER_CASE = ~(0x20 * EACH_BYTE);

    private final GapList gaps = new GapList();

    /** Laid out as in {@link PackedDna}, and zero past the length. */
    private long[] words = new long[PackedDna.wordsFor(0)];

    private int length;
    private long ambiguousLetters;

    @Override
    public int append(byte[] text, int from, int to) {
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

    /** Takes A, C, G and T while 32 bytes can be read, and leaves all else to the caller. */
    private int appendPlainBases(byte[] text, int from, int to) {
        int at = from;
        while (at < to && at <= text.length - PackedDna.BASES_PER_WORD) {
            long bases = 0;
            int plain = 0;
            for (int shift = 48; shift >= 0; shift -= 16) {
                long letters = (long) LONG.get(text, at + plain) & UPPER_CASE;
                // In ASCII, bits 1 and 2 xor bits 2 and 3 give 0, 1, 2, 3 for A, C, G, T.
                long codes = ((letters >>> 1) ^ (letters >>> 2)) & (3 * EACH_BYTE);
                bases |= gather(codes) << shift;
                long misspelled = letters ^ spell(codes);
                if (misspelled != 0) {
                    plain += Long.numberOfLeadingZeros(misspelled) >>> 3;
                    break;
                }
                plain += Long.BYTES;
            }
            plain = Math.min(plain, to - at);
            at += plain;
            if (plain < PackedDna.BASES_PER_WORD) {
                append(bases & ~(-1L >>> (2 * plain)), plain);
                break;
            }
            append(bases, plain);
        }
        return at;
    }

    /** The letter of the code in each byte. */
    private static long spell(long codes) {
        long low = codes & EACH_BYTE;
        long high = (codes >>> 1) & EACH_BYTE;
        return 'A' * EACH_BYTE + 2 * low + 6 * high + 11 * (low & high);
    }

    /** The codes of eight bytes as 16 bits. */
    private static long gather(long codes) {
        long pairs = (codes | (codes >>> 6)) & 0x000F000F000F000FL;
        long fours = (pairs | (pairs >>> 12)) & 0x000000FF000000FFL;
        return (fours | (fours >>> 24)) & 0xFFFF;
    }

    private int appendGap(byte[] text, int from, int to) {
        int at = from;
        for (; at < to; at++) {
            int code = DnaLetters.code(text[at]);
            if (code == DnaLetters.AMBIGUOUS) {
                ambiguousLetters++;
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
        int word = (length >> 5) + 1;
        if (word + 1 >= words.length) {
            words = Arrays.copyOf(words, 2 * word + 2);
        }
        int shift = length << 1;
        words[word] |= bases >>> shift;
        words[word + 1] = bases << 1 << ~shift;
        length += count;
    }

    @Override
    public void append(PackedDna source, int from, int to) {
        gaps.addAll(source, from, to, length);
        int position = from;
        for (; position + PackedDna.BASES_PER_WORD <= to; position += PackedDna.BASES_PER_WORD) {
            append(source.window(position), PackedDna.BASES_PER_WORD);
        }
        append(source.window(position) & ~(-1L >>> (2 * (to - position))), to - position);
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
    public PackedDna build() {
        int needed = PackedDna.wordsFor(length);
        long[] built;
        if (words.length == needed) {
            built = words;
            words = new long[PackedDna.wordsFor(0)];
        } else {
            built = Arrays.copyOf(words, needed);
            Arrays.fill(words, 0, Math.min(needed, words.length), 0);
        }
        PackedDna dna = new PackedDna(built, length, gaps.toBounds());
        gaps.clear();
        length = 0;
        return dna;
    }
}
