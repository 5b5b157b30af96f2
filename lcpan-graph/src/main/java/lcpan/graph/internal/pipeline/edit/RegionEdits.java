package lcpan.graph.internal.pipeline.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import lcpan.core.internal.concurrent.Workers;
import lcpan.graph.internal.pipeline.region.Region;
import lcpan.graph.internal.primitive.Bits;
import lcpan.graph.internal.variants.genotypes.Genotypes;
import lcpan.graph.internal.variants.genotypes.SampleColumns;
import lcpan.graph.internal.variants.genotypes.SmallFiles;
import lcpan.graph.internal.variants.records.RecordBatch;
import lcpan.graph.internal.variants.records.RecordCursor;
import org.jspecify.annotations.Nullable;

/**
 * The edits that a region's records give, with their counts and genotypes.
 *
 * @param edits the edits, sorted and each once, in the region's own positions
 * @param tally what became of each allele
 * @param calls the batches that have genotypes, or track their alleles
 */
public record RegionEdits(Edits edits, AlleleTally tally, List<Calls> calls) {
    /** A batch's genotypes, and what became of each allele that they can name. */
    public static final class Calls {
        /** The allele gives no edit. */
        public static final int SKIPPED = -1;

        /** The allele's edit lies in another range of the build. */
        public static final int BUILT_ELSEWHERE = -2;

        /** The allele gives no edit, and this range does not count it. */
        static final int SKIPPED_ELSEWHERE = -3;

        private final @Nullable Genotypes genotypes;

        /** Null unless it tracks its alleles, so that the records of any other need no memory from here on. */
        private final @Nullable RecordBatch batch;

        private final int[] editOfAllele;

        /**
         * Three ints for each allele: its record's level, and the start and end of REF. Empty if no record has a level.
         */
        private final int[] nesting;

        Calls(RecordBatch records) {
            RecordBatch.Sizes sizes = records.sizes();
            genotypes = records.genotypes();
            batch = records.tracksAlleles() ? records : null;
            editOfAllele = new int[sizes.alleles()];
            nesting = new int[3 * sizes.levels()];
        }

        void set(RecordCursor allele, int edit) {
            int number = allele.alleleNumber();
            editOfAllele[number] = edit;
            if (nesting.length > 0) {
                nesting[3 * number] = allele.level();
                nesting[3 * number + 1] = Math.max(0, allele.pos() - 1);
                nesting[3 * number + 2] = (int) Math.min(Integer.MAX_VALUE, allele.pos() - 1L + allele.refLength());
            }
        }

        public Genotypes genotypes() {
            return Objects.requireNonNull(genotypes);
        }

        /** The batch, which must be one that tracks its alleles. */
        public RecordBatch batch() {
            return Objects.requireNonNull(batch);
        }

        /** The index of the allele's edit, or {@link #SKIPPED}, or {@link #BUILT_ELSEWHERE}. */
        public int editOf(int alleleNumber) {
            int edit = editOfAllele[alleleNumber];
            return edit == SKIPPED_ELSEWHERE ? SKIPPED : edit;
        }

        /** Whether this region holds the allele's edit, or is the one that counts it as skipped. */
        public boolean isCountedHere(int alleleNumber) {
            return editOfAllele[alleleNumber] >= SKIPPED;
        }

        /** Whether the allele is skipped, and this is the one region that counts it. */
        public boolean isSkippedHere(int alleleNumber) {
            return editOfAllele[alleleNumber] == SKIPPED;
        }

        /** The nesting level (INFO LV) of the allele's record, or -1. */
        public int levelOf(int alleleNumber) {
            return nesting.length == 0 ? -1 : nesting[3 * alleleNumber];
        }

        /** Where in the contig the REF of a record with a level starts. */
        public int refStart(int alleleNumber) {
            return nesting[3 * alleleNumber + 1];
        }

        /** Where in the contig the REF of a record with a level ends. */
        public int refEnd(int alleleNumber) {
            return nesting[3 * alleleNumber + 2];
        }
    }

    private record SortedBatch(
            AlleleTally tally, Edits sorted, @Nullable Called called) {}

    /** Genotypes name alleles by their place in the batch, so a batch with genotypes also keeps its edits unsorted. */
    private record Called(Calls calls, Edits inRecordOrder) {}

    public static RegionEdits of(Region region, List<RecordBatch> batches, EditRules rules, Workers workers) {
        RegionJunctions junctions = new RegionJunctions(batches);
        Set<SampleColumns> smallFiles = smallFiles(batches);
        List<SortedBatch> resolved =
                workers.map(batches.size(), i -> resolve(region, batches.get(i), rules, junctions, smallFiles));
        AlleleTally tally = new AlleleTally();
        List<Edits> sorted = new ArrayList<>();
        List<Called> called = new ArrayList<>();
        for (SortedBatch batch : resolved) {
            tally.add(batch.tally());
            sorted.add(batch.sorted());
            if (batch.called() != null) {
                called.add(batch.called());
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

    private static Set<SampleColumns> smallFiles(List<RecordBatch> batches) {
        List<Genotypes> genotypes = new ArrayList<>();
        boolean anyFrequencies = false;
        for (RecordBatch batch : batches) {
            anyFrequencies |= batch.sizes().frequencies() > 0;
            if (batch.genotypes() != null) {
                genotypes.add(batch.genotypes());
            }
        }
        return anyFrequencies ? SmallFiles.among(genotypes) : Set.of();
    }

    private static SortedBatch resolve(
            Region region,
            RecordBatch batch,
            EditRules rules,
            RegionJunctions junctions,
            Set<SampleColumns> smallFiles) {
        BatchEdits read = new BatchEdits(region, batch, rules.skipMasked(), junctions, smallFiles);
        Bits cuts = rules.widenTo();
        Edits edits = cuts == null ? read.edits : Widening.of(read.edits, region.bases(), cuts);
        edits.setFrequencies(read.frequencies);
        Called called = read.calls == null ? null : new Called(read.calls, edits);
        return new SortedBatch(read.tally, EditSorter.sort(called == null ? edits : edits.copy()), called);
    }

    /** Changes the indexes among a batch's own edits into indexes among all the region's. */
    private static Calls renumber(Called batch, Edits all) {
        int[] numbers = batch.calls().editOfAllele;
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = numbers[i] < 0 ? numbers[i] : all.indexOf(batch.inRecordOrder(), numbers[i]);
        }
        return batch.calls();
    }
}
