package lcpan.graph.internal.pipeline.edit;

import java.util.ArrayList;
import java.util.List;
import lcpan.core.internal.concurrent.Workers;
import lcpan.graph.internal.pipeline.region.Region;
import lcpan.graph.internal.primitive.Bits;
import lcpan.graph.internal.variants.genotypes.Genotypes;
import lcpan.graph.internal.variants.records.RecordBatch;
import org.jspecify.annotations.Nullable;

/**
 * What a region's records come to.
 *
 * @param edits the edits, sorted and each once, in the region's own positions
 * @param tally what became of each allele
 * @param calls the batches that have genotypes
 */
public record RegionEdits(Edits edits, AlleleTally tally, List<Calls> calls) {
    /** A batch's genotypes, and for each of its alleles the index of its edit, or -1. */
    public static final class Calls {
        private final Genotypes genotypes;
        private final int[] editOfAllele;

        private Calls(Genotypes genotypes, int[] editOfAllele) {
            this.genotypes = genotypes;
            this.editOfAllele = editOfAllele;
        }

        public Genotypes genotypes() {
            return genotypes;
        }

        public int editOf(int alleleNumber) {
            return editOfAllele[alleleNumber];
        }
    }

    private record Part(
            AlleleTally tally, Edits sorted, @Nullable Called called) {}

    /** Genotypes name alleles by their place in the batch, so for them that order is kept. */
    private record Called(Calls calls, Edits inRecordOrder) {}

    public static RegionEdits of(Region region, List<RecordBatch> batches, EditRules rules, Workers workers) {
        List<Part> parts = workers.map(batches.size(), i -> resolve(region, batches.get(i), rules));
        AlleleTally tally = new AlleleTally();
        List<Edits> sorted = new ArrayList<>();
        List<Called> called = new ArrayList<>();
        for (Part part : parts) {
            tally.add(part.tally());
            sorted.add(part.sorted());
            if (part.called() != null) {
                called.add(part.called());
            }
        }
        Edits edits = EditSorter.merge(sorted, workers);
        return new RegionEdits(edits, tally, workers.map(called.size(), i -> renumber(called.get(i), edits)));
    }

    /**
     * Each edit's frequency, from 0 to 1, by its index: the highest among the alleles that give it, and 0 if unknown.
     * The array is empty unless frequencies were kept. It is not a copy.
     */
    public float[] frequencies() {
        return edits.frequencies();
    }

    private static Part resolve(Region region, RecordBatch batch, EditRules rules) {
        BatchEdits read = new BatchEdits(region, batch, rules.skipMasked());
        Bits cuts = rules.widenTo();
        Edits edits = cuts == null ? read.edits : Widening.of(read.edits, region.bases(), cuts);
        edits.setFrequencies(read.frequencies);
        Genotypes genotypes = batch.genotypes();
        Called called = genotypes == null ? null : new Called(new Calls(genotypes, read.editOfAllele), edits);
        return new Part(read.tally, EditSorter.sort(called == null ? edits : edits.copy()), called);
    }

    private static Calls renumber(Called batch, Edits all) {
        int[] numbers = batch.calls().editOfAllele;
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = numbers[i] < 0 ? -1 : all.indexOf(batch.inRecordOrder(), numbers[i]);
        }
        return batch.calls();
    }
}
