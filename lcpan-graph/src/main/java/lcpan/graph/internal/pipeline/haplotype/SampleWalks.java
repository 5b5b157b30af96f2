package lcpan.graph.internal.pipeline.haplotype;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import lcpan.graph.internal.pipeline.edit.Edits;
import lcpan.graph.internal.pipeline.edit.RegionEdits;
import lcpan.graph.internal.pipeline.layout.Layout;
import lcpan.graph.internal.primitive.LongList;
import lcpan.graph.internal.variants.genotypes.Genotypes;
import org.jspecify.annotations.Nullable;

/** One sample's haplotypes on one region. Their number is the highest ploidy among its calls there. */
public final class SampleWalks implements Genotypes.Visitor {
    /** One component of one haplotype, which counts from 1. */
    public record Haplotype(int number, Walk walk) {}

    private final Layout layout;
    private final Edits edits;
    private final CallTally tally;
    private final List<LongList> editsByHaplotype = new ArrayList<>();
    private RegionEdits.@Nullable Calls batch;
    private long records;
    private long called;

    private SampleWalks(Layout layout, CallTally tally) {
        this.layout = layout;
        this.edits = layout.edits();
        this.tally = tally;
    }

    public static List<Haplotype> of(int sample, Layout layout, List<RegionEdits.Calls> batches, CallTally tally) {
        SampleWalks walks = new SampleWalks(layout, tally);
        for (RegionEdits.Calls batch : batches) {
            walks.batch = batch;
            batch.genotypes().visit(sample, walks);
        }
        tally.missing += walks.records * walks.editsByHaplotype.size() - walks.called;
        List<Haplotype> haplotypes = new ArrayList<>();
        for (int i = 0; i < walks.editsByHaplotype.size(); i++) {
            walks.addWalks(i + 1, walks.editsByHaplotype.get(i), haplotypes);
        }
        return haplotypes;
    }

    @Override
    public void totals(int ploidy, int batchRecords, int batchCalled) {
        while (editsByHaplotype.size() < ploidy) {
            editsByHaplotype.add(new LongList());
        }
        records += batchRecords;
        called += batchCalled;
    }

    @Override
    public void alt(int haplotype, int alleleNumber) {
        int edit = Objects.requireNonNull(batch).editOf(alleleNumber);
        if (edit < 0) {
            tally.skipped++;
            return;
        }
        // At one start, a deletion or an inversion goes before a substitution, as its record does by its padding base.
        long rank = edits.isInsertion(edit) ? 0 : edits.hasSequence(edit) ? 2 : 1;
        editsByHaplotype.get(haplotype).add(((((long) edits.start(edit) << 2) | rank) << 31 | edit) + Long.MIN_VALUE);
    }

    private void addWalks(int number, LongList chosen, List<Haplotype> haplotypes) {
        chosen.sortDistinct();
        int next = 0;
        for (int component = 0; component < layout.componentCount(); component++) {
            Walk walk = new Walk(layout, component);
            int last = -1;
            for (;
                    next < chosen.size() && edits.start(editOf(chosen.get(next))) <= layout.componentEnd(component);
                    next++) {
                int edit = editOf(chosen.get(next));
                if (last >= 0 && overlaps(last, edit)) {
                    tally.overlapping++;
                } else {
                    walk.take(edit);
                    last = edit;
                }
            }
            if (walk.finish().stepRangeCount() == 0) {
                tally.emptyPaths++;
            } else {
                tally.paths++;
                haplotypes.add(new Haplotype(number, walk));
            }
        }
    }

    private static int editOf(long sortKey) {
        return (int) sortKey & Integer.MAX_VALUE;
    }

    /** Two insertions at one place overlap too: a walk passes only one of them. */
    private boolean overlaps(int earlier, int later) {
        return edits.start(later) < edits.end(earlier) || edits.start(earlier) == edits.end(later);
    }
}
