package lcpan.dct.internal.parse;

import lcpan.core.Alphabet;
import lcpan.core.internal.sequence.Sequence;
import lcpan.core.internal.sequence.Sequences;

/**
 * All that decides a parse, other than the sequence and the level.
 *
 * @param alphabet the letters and their codes
 * @param dctRounds how many rounds of deterministic coin tossing there are between two levels
 * @param reverseComplement whether each sequence is parsed as its reverse complement
 */
public record ParseSettings(Alphabet alphabet, int dctRounds, boolean reverseComplement) {
    public static final int MAX_DCT_ROUNDS = 16;
    public static final ParseSettings DEFAULT = new ParseSettings(Alphabet.DNA, 1, false);

    public ParseSettings {
        if (dctRounds < 1 || dctRounds > MAX_DCT_ROUNDS) {
            throw new IllegalArgumentException("DCT rounds must be from 1 to " + MAX_DCT_ROUNDS + ", not " + dctRounds);
        }
        if (reverseComplement && !alphabet.hasComplements()) {
            throw new IllegalArgumentException("this alphabet has no complements");
        }
    }

    public Climber newClimber(int topLevel, Detail detail) {
        return new Climber(topLevel, dctRounds, detail);
    }

    /** The sequence to parse: the given one, or its reverse complement. */
    public Sequence strand(Sequence given) {
        return reverseComplement ? Sequences.reverseComplement(given, alphabet) : given;
    }

    /** Where a range of the parsed strand starts in the sequence as it was given. */
    public int givenStart(int start, int end, int sequenceLength) {
        return reverseComplement ? sequenceLength - end : start;
    }
}
