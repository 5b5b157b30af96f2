package lcpan.graph.internal.pipeline.edit;

import lcpan.core.internal.sequence.PackedDna;
import lcpan.core.internal.sequence.PackedDnaBuilder;
import lcpan.graph.internal.primitive.Bits;
import lcpan.graph.internal.primitive.DnaRange;
import lcpan.graph.internal.primitive.LongList;
import lcpan.graph.internal.primitive.ShortDna;

/** Makes the edits of the expanded graph: each reaches to the nearest cuts, and has the flanks in its sequence. */
final class Widening {
    private Widening() {}

    /** The widened edits, in the same order. Many sequences share each array. */
    static Edits of(Edits edits, PackedDna reference, Bits cuts) {
        Edits widened = new Edits(edits.size());
        PackedDnaBuilder bases = new PackedDnaBuilder();
        for (int edit = 0; edit < edits.size(); ) {
            edit = addSome(edits, edit, reference, cuts, bases, widened);
        }
        return widened;
    }

    /** Widens edits until their sequences fill a good part of an array, and returns the first that is left. */
    private static int addSome(
            Edits edits, int first, PackedDna reference, Bits cuts, PackedDnaBuilder bases, Edits widened) {
        LongList ends = new LongList();
        for (int edit = first; edit < edits.size() && bases.length() < Edits.PART_OFFSETS; edit++) {
            spell(edits, edit, reference, cuts, bases);
            ends.add(bases.length());
        }
        long all = widened.keep(DnaRange.of(bases.build()));
        for (int i = 0; i < ends.size(); i++) {
            int from = i == 0 ? 0 : (int) ends.get(i - 1);
            int start = cuts.previous(edits.start(first + i));
            widened.addPart(start, cuts.next(edits.end(first + i)), all, from, (int) ends.get(i) - from);
        }
        return first + ends.size();
    }

    private static void spell(Edits edits, int edit, PackedDna reference, Bits cuts, PackedDnaBuilder bases) {
        int start = edits.start(edit);
        int end = edits.end(edit);
        long word = edits.shortSequence(edit);
        bases.append(reference, cuts.previous(start), start);
        if (ShortDna.isShort(word)) {
            bases.append(ShortDna.bases(word), ShortDna.length(word));
        } else if (edits.isInversion(edit)) {
            bases.appendReverseComplement(reference, start, end);
        } else {
            DnaRange sequence = edits.sequence(edit);
            bases.append(sequence.dna(), sequence.from(), sequence.to());
        }
        bases.append(reference, end, cuts.next(end));
    }
}
