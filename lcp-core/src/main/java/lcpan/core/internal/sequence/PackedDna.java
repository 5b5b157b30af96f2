package lcpan.core.internal.sequence;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * DNA at two bits a base: A=00, C=01, G=10, T=11.
 *
 * <p>A word holds 32 bases, the first in its highest bits, so the bits of a range read as a core's bitstream. One
 * word of padding stands before the bases and two after. An N is stored as A and listed as a gap.
 */
public final class PackedDna extends Sequence {
    public static final int BASES_PER_WORD = 32;

    private static final VarHandle LONG = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final byte[] LETTERS = {'A', 'C', 'G', 'T'};

    /** The letters of the four bases in a byte, with the first letter in the lowest byte. */
    private static final int[] FOUR_LETTERS = new int[256];

    static {
        for (int bases = 0; bases < FOUR_LETTERS.length; bases++) {
            for (int shift = 0; shift < 8; shift += 2) {
                FOUR_LETTERS[bases] = (FOUR_LETTERS[bases] << 8) | LETTERS[(bases >> shift) & 3];
            }
        }
    }

    private final long[] words;

    PackedDna(long[] words, int length, int[] gapBounds) {
        super(length, gapBounds);
        this.words = words;
    }

    /** Packs IUPAC letters of either case. */
    public static PackedDna of(String text) {
        PackedDnaBuilder builder = new PackedDnaBuilder();
        int stop = builder.append(text.getBytes(ISO_8859_1), 0, text.length());
        if (stop < text.length()) {
            throw new IllegalArgumentException("'" + text.charAt(stop) + "' at " + stop + " is no DNA letter");
        }
        return builder.build();
    }

    static int wordsFor(int bases) {
        return bases / BASES_PER_WORD + 4;
    }

    /** The 32 bases from {@code position}, which may be from -32 to the length plus 32. */
    public long window(int position) {
        int word = (position >> 5) + 1;
        int shift = position << 1;
        // The right shift takes two steps, since Java reads a shift by 64 as a shift by 0.
        return (words[word] << shift) | (words[word + 1] >>> 1 >>> ~shift);
    }

    /** Copies {@code count} windows that follow one another, the first from {@code position}. */
    void copyWindows(int position, int count, long[] target, int at) {
        for (int i = 0; i < count; i++) {
            target[at + i] = window(position + i * BASES_PER_WORD);
        }
    }

    /** The reverse complement of 32 bases. */
    public static long reverseComplement(long bases) {
        long lowBits = 0x5555555555555555L;
        long reversed = Long.reverse(~bases);
        return ((reversed & lowBits) << 1) | ((reversed >>> 1) & lowBits);
    }

    /** The code of a base, which is 0 for N. */
    public int code(int position) {
        return (int) (words[(position >> 5) + 1] >>> (62 - (position << 1))) & 3;
    }

    /** The letter at a position: A, C, G, T or N.  */
    public byte letter(int position) {
        return isGap(position) ? (byte) 'N' : LETTERS[code(position)];
    }

    /** Writes the letters of [from, to) to {@code text} at {@code at}. */
    public void spell(int from, int to, byte[] text, int at) {
        assert 0 <= from && from <= to && to <= length();
        int offset = at - from;
        int position = spellWords(from, to, text, offset);
        for (; position < to; position++) {
            text[offset + position] = LETTERS[code(position)];
        }
        int gap = runEnd(from);
        while (gap < to) {
            int gapEnd = Math.min(runStart(gap), to);
            Arrays.fill(text, offset + gap, offset + gapEnd, (byte) 'N');
            gap = runEnd(gapEnd);
        }
    }

    /** Spells 32 bases at a time, and returns the position of the first that is left. */
    private int spellWords(int from, int to, byte[] text, int offset) {
        int position = from;
        for (; position + BASES_PER_WORD <= to; position += BASES_PER_WORD) {
            long bases = window(position);
            LONG.set(text, offset + position, eightLetters(bases >>> 48));
            LONG.set(text, offset + position + 8, eightLetters(bases >>> 32));
            LONG.set(text, offset + position + 16, eightLetters(bases >>> 16));
            LONG.set(text, offset + position + 24, eightLetters(bases));
        }
        return position;
    }

    /** Spells the eight bases in the lowest 16 bits, with the first letter in the lowest byte. */
    private static long eightLetters(long bases) {
        return FOUR_LETTERS[(int) (bases >>> 8) & 0xFF] | ((long) FOUR_LETTERS[(int) bases & 0xFF] << 32);
    }

    public String spell(int from, int to) {
        byte[] text = new byte[to - from];
        spell(from, to, text, 0);
        return new String(text, ISO_8859_1);
    }

    /** The size of what {@link #writeTo} writes. */
    public int serializedBytes() {
        return Integer.BYTES * (2 + gapBounds().length) + Long.BYTES * wordsFor(length());
    }

    /** Writes the sequence for {@link #readFrom} in the same process. This is no stored format. */
    public void writeTo(ByteBuffer out) {
        out.putInt(length()).putInt(gapBounds().length);
        for (int bound : gapBounds()) {
            out.putInt(bound);
        }
        out.asLongBuffer().put(words, 0, wordsFor(length()));
        out.position(out.position() + Long.BYTES * wordsFor(length()));
    }

    public static PackedDna readFrom(ByteBuffer in) {
        int length = in.getInt();
        int[] gapBounds = new int[in.getInt()];
        for (int i = 0; i < gapBounds.length; i++) {
            gapBounds[i] = in.getInt();
        }
        long[] words = new long[wordsFor(length)];
        in.asLongBuffer().get(words);
        in.position(in.position() + Long.BYTES * words.length);
        return new PackedDna(words, length, gapBounds);
    }

    @Override
    public String toString() {
        return spell(0, length());
    }
}
