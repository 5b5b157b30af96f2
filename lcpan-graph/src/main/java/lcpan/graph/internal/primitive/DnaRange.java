package lcpan.graph.internal.primitive;

import lcpan.core.internal.sequence.PackedDna;

/**
 * A range of packed DNA, shared and not copied. Ranges sort as their text does.
 *
 * @param dna the whole
 * @param from where the range starts
 * @param to where it ends
 */
public record DnaRange(PackedDna dna, int from, int to) implements Comparable<DnaRange> {
    public static DnaRange of(PackedDna dna) {
        return new DnaRange(dna, 0, dna.length());
    }

    public int length() {
        return to - from;
    }

    public boolean hasGap() {
        return dna.runEnd(from) < to;
    }

    @Override
    public int compareTo(DnaRange other) {
        int shared = Math.min(length(), other.length());
        int beforeAnyN = Math.min(shared, Math.min(dna.runEnd(from) - from, other.dna.runEnd(other.from) - other.from));
        for (int i = 0; i < beforeAnyN; i += PackedDna.BASES_PER_WORD) {
            long these = dna.window(from + i);
            long those = other.dna.window(other.from + i);
            if (these != those && i + Long.numberOfLeadingZeros(these ^ those) / 2 < beforeAnyN) {
                return Long.compareUnsigned(these, those);
            }
        }
        for (int i = beforeAnyN; i < shared; i++) {
            int order = dna.letter(from + i) - other.dna.letter(other.from + i);
            if (order != 0) {
                return order;
            }
        }
        return length() - other.length();
    }

    @Override
    public String toString() {
        return dna.spell(from, to);
    }
}
