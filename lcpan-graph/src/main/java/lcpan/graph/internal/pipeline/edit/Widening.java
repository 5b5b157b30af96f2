package lcpan.graph.internal.pipeline.edit;

import lcpan.core.internal.sequence.PackedDna;
import lcpan.core.internal.sequence.PackedDnaBuilder;
import lcpan.graph.internal.primitive.Bits;
import lcpan.graph.internal.primitive.DnaRange;
import lcpan.graph.internal.primitive.LongList;

/** Makes the edits of the expanded graph: each reaches to the nearest cuts, and has the flanks in its sequence. */
final class Widening {
    private static final int SHARED_BASES = 1 << 16;

    private Widening() {}

    /** The widened edits, in the same order. Many sequences share each array. */
    static Edits of(Edits edits, PackedDna reference, Bits cuts) {
        Edits widened = new Edits(edits.size());
        for (int edit = 0; edit < edits.size(); ) {
            edit = addSome(edits, edit, reference, cuts, widened);
        }
        return widened;
    }

    /** Widens edits until their sequences fill a good part of an array, and returns the first that is left. */
    private static int addSome(Edits edits, int first, PackedDna reference, Bits cuts, Edits widened) {
        PackedDnaBuilder bases = new PackedDnaBuilder();
        LongList ends = new LongList();
        for (int edit = first; edit < edits.size() && bases.length() < SHARED_BASES; edit++) {
            int start = edits.start(edit);
            int end = edits.end(edit);
            bases.append(reference, cuts.previous(start), start);
            if (edits.isInversion(edit)) {
                bases.appendReverseComplement(reference, start, end);
            } else {
                DnaRange sequence = edits.sequence(edit);
                bases.append(sequence.dna(), sequence.from(), sequence.to());
            }
            bases.append(reference, end, cuts.next(end));
            ends.add(bases.length());
        }
        PackedDna all = bases.build();
        for (int i = 0; i < ends.size(); i++) {
            DnaRange sequence = new DnaRange(all, i == 0 ? 0 : (int) ends.get(i - 1), (int) ends.get(i));
            widened.add(cuts.previous(edits.start(first + i)), cuts.next(edits.end(first + i)), sequence);
        }
        return first + ends.size();
    }
}
