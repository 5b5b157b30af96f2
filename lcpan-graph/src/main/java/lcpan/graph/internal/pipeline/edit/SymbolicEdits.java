package lcpan.graph.internal.pipeline.edit;

import lcpan.core.internal.sequence.PackedDna;
import lcpan.core.internal.sequence.PackedDnaBuilder;
import lcpan.graph.SkipReason;
import lcpan.graph.internal.primitive.DnaRange;
import lcpan.graph.internal.primitive.ShortDna;
import lcpan.graph.internal.variants.records.RecordCursor;
import org.jspecify.annotations.Nullable;

/** Makes the edits of symbolic alleles and breakends, which take their bases from the reference. */
final class SymbolicEdits {
    private SymbolicEdits() {}

    /** Adds the edit of an allele whose range is [start, end) of {@code reference}, or says why there is none. */
    static @Nullable SkipReason add(RecordCursor allele, PackedDna reference, int start, int end, Edits edits) {
        switch (allele.kind()) {
            case COPIES, JUMP -> addCopies(allele, reference, start, end, edits);
            case REPEATS -> {
                return addTrimmed(allele.bases(allele.sequence()), reference, start, end, edits);
            }
            default -> edits.add(start, end, Edits.INVERSION);
        }
        return null;
    }

    private static void addCopies(RecordCursor allele, PackedDna reference, int start, int end, Edits edits) {
        if (allele.sequence() == ShortDna.EMPTY && allele.copies() == 0) {
            edits.add(start, end, ShortDna.EMPTY);
        } else if (allele.sequence() == ShortDna.EMPTY && allele.copies() == 2) {
            edits.add(start, start, new DnaRange(reference, start, end));
        } else {
            PackedDnaBuilder bases = new PackedDnaBuilder();
            for (int copy = 1; copy < allele.copies(); copy++) {
                bases.append(reference, start, end);
            }
            DnaRange atJunction = allele.bases(allele.sequence());
            bases.append(atJunction.dna(), atJunction.from(), atJunction.to());
            edits.add(start, allele.copies() == 0 ? end : start, DnaRange.of(bases.build()));
        }
    }

    /** Drops the common suffix and then the common prefix, so that the edit equals that of the spelled allele. */
    private static @Nullable SkipReason addTrimmed(
            DnaRange allele, PackedDna reference, int start, int end, Edits edits) {
        int shorter = Math.min(allele.length(), end - start);
        int suffix = 0;
        while (suffix < shorter
                && allele.dna().letter(allele.to() - 1 - suffix) == reference.letter(end - 1 - suffix)) {
            suffix++;
        }
        int prefix = 0;
        while (prefix + suffix < shorter
                && allele.dna().letter(allele.from() + prefix) == reference.letter(start + prefix)) {
            prefix++;
        }
        if (suffix == allele.length() && suffix == end - start) {
            return SkipReason.SAME_AS_REF;
        }
        edits.add(
                start + prefix, end - suffix, new DnaRange(allele.dna(), allele.from() + prefix, allele.to() - suffix));
        return null;
    }
}
