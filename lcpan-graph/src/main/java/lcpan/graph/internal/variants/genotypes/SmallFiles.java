package lcpan.graph.internal.variants.genotypes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the files that have too few of the chosen samples to count frequencies in, where all files have enough. */
public final class SmallFiles {
    private SmallFiles() {}

    /** The sample columns of those files, among the files that one region's batches come from. */
    public static Set<SampleColumns> among(List<Genotypes> batches) {
        Map<SampleColumns, List<Genotypes>> byFile = new HashMap<>();
        for (Genotypes batch : batches) {
            byFile.computeIfAbsent(batch.columns(), file -> new ArrayList<>()).add(batch);
        }
        if (byFile.size() < 2) {
            return Set.of();
        }
        Set<SampleColumns> small = new HashSet<>();
        Map<Integer, Integer> ploidyOfSample = new HashMap<>();
        for (Map.Entry<SampleColumns, List<Genotypes>> file : byFile.entrySet()) {
            Genotypes ploidies = Genotypes.ploidiesOf(file.getValue());
            long haplotypes = 0;
            for (int sample = 0; sample < file.getKey().knownSamples(); sample++) {
                int ploidy = ploidies.ploidy(sample);
                haplotypes += ploidy;
                if (ploidy > 0) {
                    ploidyOfSample.merge(sample, ploidy, Math::max);
                }
            }
            if (haplotypes < AlleleCounts.TRUSTED_HAPLOTYPES) {
                small.add(file.getKey());
            }
        }
        long inAllFiles =
                ploidyOfSample.values().stream().mapToLong(ploidy -> ploidy).sum();
        return inAllFiles < AlleleCounts.TRUSTED_HAPLOTYPES ? Set.of() : small;
    }
}
