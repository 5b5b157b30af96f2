package lcpan.graph.internal.tools.verify;

import java.util.ArrayList;
import java.util.List;
import lcpan.core.internal.io.text.MessageText;
import lcpan.core.internal.sequence.PackedDna;
import lcpan.graph.internal.pipeline.edit.Edits;
import lcpan.graph.internal.pipeline.edit.RegionEdits;
import lcpan.graph.internal.pipeline.region.Region;
import lcpan.graph.internal.primitive.DnaRange;

/** A region that the graph must hold, with its usable alleles, its genotypes and the reference paths found for it. */
final class Target {
    /** A range of the region, in the region's own positions, that one path must cover. */
    record Range(int from, int to) {}

    private final Region region;
    private final RegionEdits variants;
    private final List<Range> ranges = new ArrayList<>(1);
    private final List<ReferencePath> paths = new ArrayList<>();

    Target(Region region, RegionEdits variants, boolean skipMasked) {
        this.region = region;
        this.variants = variants;
        PackedDna bases = region.bases();
        if (skipMasked) {
            for (int from = bases.runStart(0); from < bases.length(); from = bases.runStart(bases.runEnd(from))) {
                ranges.add(new Range(from, bases.runEnd(from)));
            }
        } else {
            ranges.add(new Range(0, bases.length()));
        }
    }

    Region region() {
        return region;
    }

    Edits edits() {
        return variants.edits();
    }

    List<RegionEdits.Calls> calls() {
        return variants.calls();
    }

    /** The whole region, or each of its runs if masked bases are left out. */
    List<Range> ranges() {
        return ranges;
    }

    /** The reference paths found so far. The checks add to this list. */
    List<ReferencePath> paths() {
        return paths;
    }

    /** The bases that an edit puts in place of its range. */
    OrientedRange replacement(int edit) {
        Edits edits = edits();
        if (edits.isInversion(edit)) {
            return new OrientedRange(region.bases(), edits.start(edit), edits.end(edit) - edits.start(edit), true);
        }
        DnaRange sequence = edits.sequence(edit);
        return OrientedRange.forward(sequence.dna(), sequence.from(), sequence.to());
    }

    /** Turns a range in the region's own positions into the form that users write, such as {@code chr20:101-200}. */
    String place(long from, long to) {
        return MessageText.escaped(region.contig()) + ":" + MessageText.count(region.offset() + from + 1)
                + (to > from + 1 ? "-" + MessageText.count(region.offset() + to) : "");
    }
}
