package lcpan.core.internal.sequence;

import lcpan.core.Alphabet;
import lcpan.core.LcpException;

/** Operations on sequences of either kind. DNA is always packed, and any other alphabet is {@link Letters}. */
public final class Sequences {
    private static final int CHUNK = 1 << 12;

    private Sequences() {}

    /** Encodes text that holds nothing but letters, unless it is encoded in this alphabet already. */
    public static Sequence encode(CharSequence text, Alphabet alphabet) {
        if (text instanceof NamedSequence named && named.alphabet().equals(alphabet)) {
            return named.sequence();
        }
        SequenceBuilder<?> builder =
                alphabet.equals(Alphabet.DNA) ? new PackedDnaBuilder() : new LettersBuilder(alphabet);
        if (text.length() > Sequence.MAX_LENGTH) {
            throw new LcpException("the sequence has more than " + Sequence.MAX_LENGTH + " letters. Split it.");
        }
        builder.reserve(text.length());
        byte[] chunk = new byte[Math.min(CHUNK, text.length())];
        for (int from = 0; from < text.length(); from += CHUNK) {
            int count = Math.min(CHUNK, text.length() - from);
            for (int i = 0; i < count; i++) {
                chunk[i] = (byte) Math.min(text.charAt(from + i), 0xFF);
            }
            int stop = from + builder.append(chunk, 0, count);
            if (stop < from + count) {
                throw new LcpException("'" + text.charAt(stop) + "' at position " + stop
                        + " is no letter of this kind of sequence. Remove it, or choose another alphabet.");
            }
        }
        return builder.build();
    }

    public static Sequence reverseComplement(Sequence sequence, Alphabet alphabet) {
        if (sequence instanceof PackedDna dna) {
            PackedDnaBuilder builder = new PackedDnaBuilder();
            builder.reserve(dna.length());
            builder.appendReverseComplement(dna, 0, dna.length());
            return builder.build();
        }
        Letters letters = (Letters) sequence;
        byte[] codes = new byte[letters.length()];
        for (int i = 0; i < codes.length; i++) {
            codes[i] = (byte) alphabet.complement(letters.code(codes.length - 1 - i));
        }
        return Letters.of(codes, letters.bitsPerLetter());
    }

    /** Writes the letters of [from, to), which holds no gap, to {@code text} at {@code at}. */
    public static void spell(Sequence sequence, Alphabet alphabet, int from, int to, byte[] text, int at) {
        assert to <= sequence.runEnd(from);
        if (sequence instanceof PackedDna dna) {
            dna.spell(from, to, text, at);
            return;
        }
        for (int position = from; position < to; position++) {
            text[at + position - from] = (byte) alphabet.letter(((Letters) sequence).code(position));
        }
    }
}
