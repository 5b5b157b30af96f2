package lcpan.graph.internal.genotyping.calls;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Goes through all genotypes of a record in VCF's order, and makes a {@link Call} of the one that costs least. */
final class GenotypeCosts {
    /** With more genotypes than this, a record has no PL. */
    static final int MOST_GENOTYPES = 1 << 17;

    /** The Phred-scaled chance against a genotype, less any constant. Its alleles are ascending. */
    interface Cost {
        double of(int[] genotype);
    }

    private GenotypeCosts() {}

    static double count(int alleles, int ploidy) {
        double count = 1;
        for (int i = 1; i <= ploidy; i++) {
            count = count * (alleles - 1 + i) / i;
        }
        return Math.rint(count);
    }

    /** Moves to the next genotype. Returns false after the last. */
    static boolean next(int[] genotype, int alleles) {
        for (int i = 0; i < genotype.length; i++) {
            if (genotype[i] < (i + 1 < genotype.length ? genotype[i + 1] : alleles - 1)) {
                genotype[i]++;
                Arrays.fill(genotype, 0, i, 0);
                return true;
            }
        }
        return false;
    }

    /** A doubt from outside the model lowers GQ to {@code highestQuality} of the best genotype, and PL with it. */
    static Call best(int alleles, int ploidy, Cost cost, Cost highestQuality) {
        double[] costs = new double[(int) count(alleles, ploidy)];
        int[] genotype = new int[ploidy];
        int[] best = genotype.clone();
        double least = Double.MAX_VALUE;
        int index = 0;
        do {
            costs[index] = cost.of(genotype);
            if (costs[index] < least) {
                least = costs[index];
                best = genotype.clone();
            }
            index++;
        } while (next(genotype, alleles));
        double others = -1;
        for (double each : costs) {
            others += each - least > 2 * Call.HIGHEST_QUALITY ? 0 : Math.pow(10, (least - each) / 10);
        }
        double quality =
                others <= 0 ? Call.HIGHEST_QUALITY : Math.min(Call.HIGHEST_QUALITY, 10 * Math.log10(1 + 1 / others));
        double allowed = Math.min(quality, highestQuality.of(best));
        double scale = allowed < quality ? Math.max(1, allowed) / secondLeast(costs, least) : 1;
        List<Integer> scaled = new ArrayList<>(costs.length);
        for (double each : costs) {
            scaled.add((int) Math.min(Call.HIGHEST_COST, Math.round((each - least) * Math.min(1, scale))));
        }
        return new Call(ploidy, Arrays.stream(best).boxed().toList(), (int) Math.round(allowed), scaled);
    }

    private static double secondLeast(double[] costs, double least) {
        return Arrays.stream(costs).filter(each -> each > least).min().orElse(least + 1) - least;
    }
}
