package lcpan.graph.internal.genotyping.index;

import lcpan.core.internal.sequence.PackedDna;
import lcpan.core.internal.sequence.PackedDnaBuilder;
import lcpan.graph.internal.pipeline.edit.Edits;
import lcpan.graph.internal.primitive.DnaRange;

/**
 * The whole region as one allele spells it: the reference, with [start, end) replaced by a sequence.
 *
 * @param reference the region's bases
 * @param start where the replaced range starts
 * @param end where it ends
 * @param sequence what replaces it
 */
record SpelledAllele(PackedDna reference, int start, int end, DnaRange sequence) {
    /** No read spans a repeat this long, so where it ends does not matter. */
    private static final int LONGEST_COMPARED = 1 << 20;

    static SpelledAllele of(Edits edits, int edit, PackedDna reference) {
        return new SpelledAllele(reference, edits.start(edit), edits.end(edit), sequenceOf(edits, edit, reference));
    }

    static SpelledAllele ofReference(PackedDna reference, int position) {
        return new SpelledAllele(reference, position, position, new DnaRange(reference, 0, 0));
    }

    static DnaRange sequenceOf(Edits edits, int edit, PackedDna reference) {
        if (!edits.isInversion(edit)) {
            return edits.sequence(edit);
        }
        PackedDnaBuilder bases = new PackedDnaBuilder();
        bases.appendReverseComplement(reference, edits.start(edit), edits.end(edit));
        return DnaRange.of(bases.build());
    }

    /** Where a position of the reference at or after {@link #end} lies in this allele. */
    int shifted(int position) {
        return position - (end - start) + sequence.length();
    }

    private int code(int offset) {
        int inSequence = offset - start;
        if (inSequence < 0) {
            return reference.code(offset);
        }
        return inSequence < sequence.length()
                ? sequence.dna().code(sequence.from() + inSequence)
                : reference.code(end + inSequence - sequence.length());
    }

    /** How many bases the two share from {@code from} on, which is before both their edits. */
    int commonPrefix(SpelledAllele other, int from) {
        int most = Math.min(
                LONGEST_COMPARED, Math.min(shifted(reference.length()), other.shifted(reference.length())) - from);
        int shared = 0;
        while (shared < most && code(from + shared) == other.code(from + shared)) {
            shared++;
        }
        return shared;
    }

    /** How many bases the two share before the reference's position {@code to}, which is after both their edits. */
    int commonSuffix(SpelledAllele other, int to) {
        int most = Math.min(LONGEST_COMPARED, Math.min(shifted(to), other.shifted(to)));
        int shared = 0;
        while (shared < most && code(shifted(to) - 1 - shared) == other.code(other.shifted(to) - 1 - shared)) {
            shared++;
        }
        return shared;
    }
}
