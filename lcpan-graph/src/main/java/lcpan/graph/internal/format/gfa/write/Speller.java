package lcpan.graph.internal.format.gfa.write;

import lcpan.graph.internal.primitive.DnaRange;

/** Copies out the letters of one segment after another, from a buffer that is unpacked some way ahead. */
final class Speller {
    /** A shorter segment is copied as if it were this long, since copies of one size need no branch on the size. */
    static final int LEAST_COPY = 64;

    private static final int AHEAD = 1 << 13;

    /** The letters of [from, to) of {@code sequence}. */
    private byte[] letters = {};

    private DnaRange sequence;
    private int from;
    private int to;

    Speller(DnaRange sequence) {
        this.sequence = sequence;
    }

    void moveTo(DnaRange other) {
        sequence = other;
        to = 0;
    }

    /** Puts the letters of a range that is not before the last, and returns where they end. */
    int put(int start, int end, byte[] text, int at) {
        if (end > to) {
            unpack(start, end);
        }
        System.arraycopy(letters, start - from, text, at, Math.max(end - start, LEAST_COPY));
        return at + end - start;
    }

    private void unpack(int start, int end) {
        from = start;
        to = Math.max(end, Math.min(sequence.length(), start + AHEAD));
        if (letters.length < to - from + LEAST_COPY) {
            letters = new byte[to - from + LEAST_COPY];
        }
        sequence.dna().spell(sequence.from() + from, sequence.from() + to, letters, 0);
    }
}
