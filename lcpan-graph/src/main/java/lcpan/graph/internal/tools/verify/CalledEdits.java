package lcpan.graph.internal.tools.verify;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import lcpan.graph.internal.pipeline.edit.Edits;
import lcpan.graph.internal.pipeline.edit.RegionEdits;
import lcpan.graph.internal.variants.genotypes.Genotypes;
import org.jspecify.annotations.Nullable;

/**
 * The edits that each haplotype of one sample takes on a target. The builder has its own code for these rules, so that
 * a fault in either shows as a difference.
 */
final class CalledEdits implements Genotypes.Visitor {
    /**
     * A call of a record that has INFO LV, with the range of that record's REF. Its edit is negative if another region
     * has it.
     */
    private record NestedCall(int edit, int level, int refStart, int refEnd) {}

    private final Edits edits;
    private final List<BitSet> calledByHaplotype = new ArrayList<>();
    private final List<List<NestedCall>> nestedByHaplotype = new ArrayList<>();
    private RegionEdits.@Nullable Calls batch;

    private CalledEdits(Edits edits) {
        this.edits = edits;
    }

    /** For each haplotype, its edits in order of position. There is no haplotype if all calls are missing. */
    static List<int[]> of(Target target, int sample) {
        CalledEdits calls = new CalledEdits(target.edits());
        for (RegionEdits.Calls batch : target.calls()) {
            calls.batch = batch;
            batch.genotypes().visit(sample, calls);
        }
        List<int[]> haplotypes = new ArrayList<>();
        for (int haplotype = 0; haplotype < calls.calledByHaplotype.size(); haplotype++) {
            BitSet called = calls.calledByHaplotype.get(haplotype);
            addOutermost(calls.nestedByHaplotype.get(haplotype), called);
            haplotypes.add(calls.withoutOverlaps(called));
        }
        return haplotypes;
    }

    @Override
    public void totals(int ploidy, int records, int called) {
        while (calledByHaplotype.size() < ploidy) {
            calledByHaplotype.add(new BitSet());
            nestedByHaplotype.add(new ArrayList<>());
        }
    }

    @Override
    public void alt(int haplotype, int allele) {
        RegionEdits.Calls calls = Objects.requireNonNull(batch);
        int edit = calls.editOf(allele);
        int level = calls.levelOf(allele);
        if (level >= 0 && edit != RegionEdits.Calls.SKIPPED) {
            nestedByHaplotype
                    .get(haplotype)
                    .add(new NestedCall(edit, level, calls.refStart(allele), calls.refEnd(allele)));
        } else if (edit >= 0) {
            calledByHaplotype.get(haplotype).set(edit);
        }
    }

    /** A call inside the REF of a called record of a lower level is left out, since that record's ALT spells it. */
    private static void addOutermost(List<NestedCall> calls, BitSet called) {
        calls.sort(Comparator.comparingInt(NestedCall::refStart).thenComparingInt(NestedCall::level));
        NavigableMap<Integer, Integer> furthestEndByLevel = new TreeMap<>();
        for (NestedCall call : calls) {
            boolean isInside =
                    furthestEndByLevel.headMap(call.level()).values().stream().anyMatch(end -> end >= call.refEnd());
            if (!isInside && call.edit() >= 0) {
                called.set(call.edit());
            }
            furthestEndByLevel.merge(call.level(), call.refEnd(), Math::max);
        }
    }

    /**
     * Of two edits that overlap, the first wins. So at one start a haplotype takes at most one insertion and then one
     * other edit, and there a deletion or inversion goes before a substitution.
     */
    private int[] withoutOverlaps(BitSet called) {
        IntStream.Builder taken = IntStream.builder();
        int free = 0;
        for (int edit = called.nextSetBit(0); edit >= 0; ) {
            int start = edits.start(edit);
            int insertion = -1;
            int other = -1;
            for (; edit >= 0 && edits.start(edit) == start; edit = called.nextSetBit(edit + 1)) {
                if (edits.isInsertion(edit)) {
                    insertion = insertion < 0 ? edit : insertion;
                } else if (other < 0 || (edits.hasSequence(other) && !edits.hasSequence(edit))) {
                    other = edit;
                }
            }
            if (start >= free && insertion >= 0) {
                taken.add(insertion);
            }
            if (start >= free && other >= 0) {
                taken.add(other);
                free = edits.end(other);
            }
        }
        return taken.build().toArray();
    }
}
