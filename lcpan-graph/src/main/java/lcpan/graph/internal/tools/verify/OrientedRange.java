package lcpan.graph.internal.tools.verify;

import lcpan.core.internal.io.text.MessageText;
import lcpan.core.internal.sequence.PackedDna;

/** A range of DNA, read forwards or as its reverse complement. N equals N and nothing else. */
record OrientedRange(PackedDna dna, int from, int length, boolean reverse) {
    private static final int SHOWN_LETTERS = 30;

    static OrientedRange forward(PackedDna dna, int from, int to) {
        return new OrientedRange(dna, from, to - from, false);
    }

    char letter(int index) {
        int position = reverse ? from + length - 1 - index : from + index;
        if (dna.isGap(position)) {
            return 'N';
        }
        return (reverse ? "TGCA" : "ACGT").charAt(dna.code(position));
    }

    /**
     * Compares {@code count} letters with those of another range, and returns how many agree before the first that
     * differs.
     */
    int agreement(int at, OrientedRange other, int otherAt, int count) {
        if (isForwardWithoutN(at, count) && other.isForwardWithoutN(otherAt, count)) {
            for (int done = 0; done < count; done += PackedDna.BASES_PER_WORD) {
                long differences = dna.window(from + at + done) ^ other.dna.window(other.from + otherAt + done);
                if (differences != 0) {
                    return Math.min(count, done + Long.numberOfLeadingZeros(differences) / 2);
                }
            }
            return count;
        }
        int same = 0;
        while (same < count && letter(at + same) == other.letter(otherAt + same)) {
            same++;
        }
        return same;
    }

    private boolean isForwardWithoutN(int at, int count) {
        return !reverse && dna.runEnd(from + at) >= from + at + count;
    }

    /** The first letters, for a message. */
    String shown() {
        StringBuilder letters = new StringBuilder();
        for (int i = 0; i < Math.min(length, SHOWN_LETTERS); i++) {
            letters.append(letter(i));
        }
        return length > SHOWN_LETTERS ? letters + "... (" + MessageText.count(length) + " bases)" : letters.toString();
    }
}
