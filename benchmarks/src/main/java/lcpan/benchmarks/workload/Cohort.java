package lcpan.benchmarks.workload;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lcpan.core.internal.io.text.ByteList;

/** Phased diploid samples. Each site's carriers are drawn afresh, so there is no linkage. */
final class Cohort {
    static final int SAMPLES = 300;
    static final int HAPLOTYPES = 2 * SAMPLES;
    static final String HEADER = "##FORMAT=<ID=GT,Number=1,Type=String,Description=\"Genotype\">\n";

    /** A count of k has weight k^-1.5: steeper than the neutral 1/k, as in a population that has grown. */
    private static final double SPECTRUM_EXPONENT = -1.5;

    private static final double[] WEIGHT_UP_TO_COUNT = cumulativeWeights();
    private static final byte[] NO_CARRIERS = ("\tGT" + "\t0|0".repeat(SAMPLES)).getBytes(US_ASCII);

    private Cohort() {}

    private static double[] cumulativeWeights() {
        double[] sums = new double[HAPLOTYPES];
        for (int count = 1; count < HAPLOTYPES; count++) {
            sums[count] = sums[count - 1] + StrictMath.pow(count, SPECTRUM_EXPONENT);
        }
        return sums;
    }

    static String columnNames() {
        return IntStream.rangeClosed(1, SAMPLES)
                .mapToObj(n -> "\tS" + n)
                .collect(Collectors.joining("", "\tFORMAT", ""));
    }

    /** How many haplotypes carry a site's ALT: at least one, and never all. */
    static int drawAlleleCount(SplittableRandom random) {
        double weight = random.nextDouble(WEIGHT_UP_TO_COUNT[HAPLOTYPES - 1]);
        int found = Arrays.binarySearch(WEIGHT_UP_TO_COUNT, weight);
        return found >= 0 ? found + 1 : ~found;
    }

    static void appendGenotypes(int alleleCount, SplittableRandom random, ByteList out) {
        byte[] text = out.append(NO_CARRIERS, 0, NO_CARRIERS.length).bytes();
        // Each haplotype is two bytes: a separator, then its allele.
        int firstAllele = out.size() - 2 * HAPLOTYPES + 1;
        // Floyd's sampling takes one draw for each carrier.
        for (int last = HAPLOTYPES - alleleCount; last < HAPLOTYPES; last++) {
            int drawn = firstAllele + 2 * random.nextInt(last + 1);
            text[text[drawn] == '0' ? drawn : firstAllele + 2 * last] = '1';
        }
    }
}
