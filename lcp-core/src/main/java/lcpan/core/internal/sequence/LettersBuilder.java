package lcpan.core.internal.sequence;

import java.util.Arrays;
import lcpan.core.Alphabet;

/** Encodes text in any alphabet. A letter outside the alphabet, or the stop sign {@code *}, becomes a gap. */
public final class LettersBuilder implements SequenceBuilder<Letters> {
    /** The code of N, X and *, which are meant as gaps, where the alphabet does not have them. */
    private static final byte GAP = -1;

    private static final byte OTHER_LETTER = -2;
    private static final byte NO_LETTER = -3;

    private final byte[] codesByByte = new byte[256];
    private final int bitsPerLetter;
    private byte[] codes = {};
    private int length;
    private long ambiguousLetters;

    public LettersBuilder(Alphabet alphabet) {
        bitsPerLetter = alphabet.bitsPerLetter();
        for (int letter = 0; letter < codesByByte.length; letter++) {
            if (alphabet.code(letter) != Alphabet.NONE) {
                codesByByte[letter] = (byte) alphabet.code(letter);
            } else if ("NXnx*".indexOf(letter) >= 0) {
                codesByByte[letter] = GAP;
            } else {
                codesByByte[letter] = letter <= 'z' && Character.isLetter(letter) ? OTHER_LETTER : NO_LETTER;
            }
        }
    }

    @Override
    public int append(byte[] text, int from, int to) {
        for (int at = from; at < to; at++) {
            byte code = codesByByte[text[at] & 0xFF];
            if (code == NO_LETTER) {
                return at;
            }
            if (code == OTHER_LETTER) {
                ambiguousLetters++;
            }
            if (length == codes.length) {
                reserve(Math.max(1, Math.min(length, Sequence.MAX_LENGTH - length)));
            }
            codes[length++] = code;
        }
        return to;
    }

    @Override
    public void append(Letters source, int from, int to) {
        reserve(to - from);
        for (int position = from; position < to; position++) {
            codes[length++] = (byte) source.code(position);
        }
    }

    @Override
    public void reserve(int letters) {
        if (length + letters > codes.length) {
            codes = Arrays.copyOf(codes, length + letters);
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
    public Letters build() {
        byte[] built = codes;
        if (length == codes.length) {
            codes = new byte[0];
        } else {
            built = Arrays.copyOf(codes, length);
        }
        length = 0;
        return Letters.of(built, bitsPerLetter);
    }
}
