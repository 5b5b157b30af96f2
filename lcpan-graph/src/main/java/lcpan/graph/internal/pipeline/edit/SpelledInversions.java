package lcpan.graph.internal.pipeline.edit;

import lcpan.core.internal.sequence.PackedDna;
import lcpan.core.internal.sequence.PackedDnaBuilder;
import lcpan.graph.internal.primitive.DnaRange;
import lcpan.graph.internal.primitive.ShortDna;

/** Turns each inversion into a substitution by the reverse complement of its range, so that no link is reversed. */
public final class SpelledInversions {
    private SpelledInversions() {}

    /** Every edit keeps its index. */
    public static Edits of(Edits edits, PackedDna reference) {
        int first = 0;
        while (first < edits.size() && !edits.isInversion(first)) {
            first++;
        }
        if (first == edits.size()) {
            return edits;
        }
        Edits spelled = new Edits(edits.size());
        for (int edit = 0; edit < edits.size(); edit++) {
            int start = edits.start(edit);
            int end = edits.end(edit);
            if (edits.isInversion(edit)) {
                PackedDnaBuilder bases = new PackedDnaBuilder();
                bases.appendReverseComplement(reference, start, end);
                spelled.add(start, end, DnaRange.of(bases.build()));
            } else if (ShortDna.isShort(edits.shortSequence(edit))) {
                spelled.add(start, end, edits.shortSequence(edit));
            } else {
                spelled.add(start, end, edits.sequence(edit));
            }
        }
        return spelled;
    }
}
