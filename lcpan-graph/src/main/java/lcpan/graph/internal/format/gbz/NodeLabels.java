package lcpan.graph.internal.format.gbz;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.BitSet;
import java.util.function.Supplier;
import lcpan.core.internal.io.text.ByteList;
import lcpan.core.internal.io.text.VarInts;
import lcpan.core.internal.sequence.PackedDna;
import lcpan.core.internal.sequence.PackedDnaBuilder;
import lcpan.graph.internal.pipeline.layout.Layout;
import lcpan.graph.internal.primitive.DnaRange;
import lcpan.graph.internal.primitive.ShortDna;
import lcpan.graph.internal.variants.spill.SpillStore;

/** Collects the bases of neighbouring segments, end to end, and the length of each. A segment on no path has none. */
final class NodeLabels {
    private final PackedDnaBuilder bases = new PackedDnaBuilder();
    private final ByteList lengths = new ByteList();
    private int count;

    /** Adds the segments [from, to) of a stretch. */
    void add(Stretch stretch, SegmentTable table, int from, int to) {
        Layout layout = stretch.paths.layout;
        lengths.reserve(VarInts.LONGEST * (to - from));
        count += to - from;
        for (int segment = from; segment < to; ) {
            if (table.places[segment] >= 0) {
                segment = addReference(layout, table.places, segment, to);
            } else if (table.visits[segment] == 0) {
                lengths.putVarInt(0);
                segment++;
            } else {
                segment += addAllele(layout, ~table.places[segment], stretch.firstSegment + segment, to - segment);
            }
        }
    }

    /** Copies the reference segments that follow one another at once, and returns the first other segment. */
    private int addReference(Layout layout, int[] places, int first, int to) {
        int segment = first;
        int cut = places[first];
        for (; segment < to && places[segment] == cut; segment++) {
            cut = layout.cuts().next(cut + 1);
            lengths.putVarInt(cut - places[segment]);
        }
        bases.append(layout.region().bases(), places[first], cut);
        return segment;
    }

    /** Adds at most so many of an edit's segments, from the one with a number on, and returns how many. */
    private int addAllele(Layout layout, int edit, int number, int most) {
        long sequence = layout.edits().shortSequence(edit);
        if (layout.segmentsOf(edit) == 1 && ShortDna.isShort(sequence)) {
            lengths.putVarInt(ShortDna.length(sequence));
            bases.append(ShortDna.bases(sequence), ShortDna.length(sequence));
            return 1;
        }
        int[] ends = layout.segmentEnds(edit);
        int first = (int) (number - layout.firstSegmentOf(edit));
        int end = Math.min(ends.length, first + most);
        for (int i = first; i < end; i++) {
            lengths.putVarInt(ends[i] - (i == 0 ? 0 : ends[i - 1]));
        }
        DnaRange whole = layout.edits().sequence(edit);
        bases.append(whole.dna(), whole.from() + (first == 0 ? 0 : ends[first - 1]), whole.from() + ends[end - 1]);
        return end - first;
    }

    /** Stores the labels, beside their segments' records, and starts anew. */
    Part toPart(Supplier<byte[]> records, SdsOutput.Lengths recordLengths, SpillStore store) {
        PackedDna dna = bases.build();
        byte[] packed = new byte[dna.serializedBytes()];
        dna.writeTo(ByteBuffer.wrap(packed).order(ByteOrder.nativeOrder()));
        SdsOutput.Lengths labelLengths =
                new SdsOutput.Lengths(Part.stored(lengths.toArray(), store), count, dna.length());
        lengths.clear();
        count = 0;
        return new Part(records, recordLengths, Part.stored(packed, store), labelLengths, lettersOf(dna));
    }

    /** Real DNA shows all four bases at once, so the search is short. */
    private static BitSet lettersOf(PackedDna dna) {
        BitSet letters = new BitSet();
        for (int at = dna.runStart(0); at < dna.length() && letters.cardinality() < 4; at = dna.runStart(at + 1)) {
            letters.set(dna.letter(at));
        }
        letters.set('N', dna.runEnd(0) < dna.length());
        return letters;
    }
}
