package lcpan.core.internal.sequence;

import java.util.Objects;
import lcpan.core.Alphabet;
import lcpan.core.PackedSequence;

/**
 * A sequence as the library hands it out.
 *
 * @param name the first word of its header
 * @param sequence its letters
 * @param alphabet the alphabet that it was encoded in
 */
public record NamedSequence(String name, Sequence sequence, Alphabet alphabet) implements PackedSequence {
    @Override
    public int length() {
        return sequence.length();
    }

    @Override
    public char charAt(int index) {
        if (sequence.isGap(Objects.checkIndex(index, length()))) {
            return (char) "NX*"
                    .chars()
                    .filter(sign -> alphabet.code(sign) == Alphabet.NONE)
                    .findFirst()
                    .orElse('?');
        }
        return (char)
                alphabet.letter(sequence instanceof PackedDna dna ? dna.code(index) : ((Letters) sequence).code(index));
    }

    @Override
    public String subSequence(int start, int end) {
        Objects.checkFromToIndex(start, end, length());
        if (sequence instanceof PackedDna dna) {
            return dna.spell(start, end);
        }
        StringBuilder text = new StringBuilder(end - start);
        return text.append(this, start, end).toString();
    }

    @Override
    public String toString() {
        return subSequence(0, length());
    }
}
