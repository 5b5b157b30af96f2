package lcpan.graph.internal.pipeline.haplotype;

import java.util.ArrayList;
import java.util.List;
import lcpan.graph.internal.pipeline.edit.Edits;
import lcpan.graph.internal.pipeline.edit.RegionEdits;
import lcpan.graph.internal.pipeline.layout.Junctions;
import lcpan.graph.internal.pipeline.layout.Layout;
import lcpan.graph.internal.pipeline.layout.Planner;
import lcpan.graph.internal.primitive.LongList;
import lcpan.graph.internal.variants.genotypes.Genotypes;
import lcpan.graph.internal.variants.genotypes.PhaseSets;
import lcpan.graph.internal.variants.genotypes.SampleColumns;
import org.jspecify.annotations.Nullable;

/** One sample's haplotypes on one region. Their number is the highest ploidy among its calls that are not missing. */
public final class SampleWalks implements Genotypes.Visitor {
    /** A haplotype's walk through one component. Haplotypes count from 1. */
    public record Haplotype(int number, Walk walk) {}

    private final Layout layout;
    private final Edits edits;
    private final List<RegionEdits.Calls> batches;
    private final CallTally tally;

    /** For each haplotype, the sort keys of the edits that it calls. */
    private final List<LongList> editsByHaplotype = new ArrayList<>();

    private final List<NestedCalls> nestedByHaplotype = new ArrayList<>();
    private final PhaseSets phaseSets = new PhaseSets();
    private int batchIndex;

    /** The first file in which the sample has a call here. */
    private @Nullable SampleColumns firstFile;

    private boolean inSeveralFiles;
    private long records;
    private long called;

    private SampleWalks(Planner.Plan plan, CallTally tally) {
        this.layout = plan.layout();
        this.edits = plan.regionEdits().edits();
        this.batches = plan.regionEdits().calls();
        this.tally = tally;
    }

    /** The walks of the sample that has this number and name. There are none if all its calls here are missing. */
    public static List<Haplotype> of(int sample, String name, Planner.Plan plan, CallTally tally) {
        return new SampleWalks(plan, tally).walk(sample, name);
    }

    private List<Haplotype> walk(int sample, String name) {
        for (batchIndex = 0; batchIndex < batches.size(); batchIndex++) {
            batches.get(batchIndex).genotypes().visit(sample, this);
        }
        tally.missing += records * editsByHaplotype.size() - called;
        int joins = phaseSets.joins();
        if (joins > 0) {
            tally.joinPhaseSets(name, layout.region().contig(), joins);
        }
        if (inSeveralFiles) {
            tally.joinFiles(name, layout.region().contig());
        }
        List<Haplotype> haplotypes = new ArrayList<>();
        for (int i = 0; i < editsByHaplotype.size(); i++) {
            LongList chosen = editsByHaplotype.get(i);
            nestedByHaplotype.get(i).forEachOutermost((batch, allele) -> choose(batch, allele, chosen));
            addWalks(i + 1, chosen, haplotypes);
        }
        return haplotypes;
    }

    @Override
    public void totals(int ploidy, int batchRecords, int batchCalled) {
        while (editsByHaplotype.size() < ploidy) {
            editsByHaplotype.add(new LongList());
            nestedByHaplotype.add(new NestedCalls(batches));
        }
        if (ploidy > 0) {
            SampleColumns file = batches.get(batchIndex).genotypes().columns();
            firstFile = firstFile == null ? file : firstFile;
            inSeveralFiles |= !file.equals(firstFile);
        }
        records += batchRecords;
        called += batchCalled;
    }

    @Override
    public void phaseSet(int haplotype, int id) {
        phaseSets.add(haplotype, id);
    }

    @Override
    public void alt(int haplotype, int alleleNumber) {
        RegionEdits.Calls batch = batches.get(batchIndex);
        if (batch.levelOf(alleleNumber) >= 0) {
            nestedByHaplotype.get(haplotype).add(batchIndex, alleleNumber);
        } else {
            choose(batch, alleleNumber, editsByHaplotype.get(haplotype));
        }
    }

    private void choose(RegionEdits.Calls batch, int alleleNumber, LongList chosen) {
        int edit = batch.editOf(alleleNumber);
        if (edit >= 0) {
            chosen.add(sortKey(edit));
        } else if (batch.isSkippedHere(alleleNumber)) {
            tally.skipped++;
        }
    }

    /**
     * Orders edits by start. At one start, insertions come first. Deletions and inversions come before substitutions,
     * since their records start a base earlier, at the padding base.
     */
    private long sortKey(int edit) {
        long rank = edits.isInsertion(edit) ? 0 : edits.hasSequence(edit) ? 2 : 1;
        // The key takes all 64 bits, so its top bit is flipped to make it sort as an unsigned number.
        return ((((long) edits.start(edit) << 2) | rank) << 31 | edit) + Long.MIN_VALUE;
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
                if (last >= 0 && Junctions.overlap(edits, last, edit)) {
                    tally.overlapping++;
                } else {
                    walk.take(edit);
                    last = edit;
                }
            }
            if (walk.bases() == 0) {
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
}
