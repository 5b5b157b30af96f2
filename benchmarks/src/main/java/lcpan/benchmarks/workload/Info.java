package lcpan.benchmarks.workload;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lcpan.core.internal.io.text.ByteList;

/** An INFO column of about 100 bytes. The counts agree with the genotypes; the scores are noise. */
final class Info {
    static final String HEADER = """
            ##INFO=<ID=AC,Number=A,Type=Integer,Description="ALT alleles in the cohort">
            ##INFO=<ID=AF,Number=A,Type=Float,Description="ALT allele frequency">
            ##INFO=<ID=AN,Number=1,Type=Integer,Description="All alleles in the cohort">
            ##INFO=<ID=DP,Number=1,Type=Integer,Description="Read depth">
            ##INFO=<ID=ExcessHet,Number=1,Type=Float,Description="Excess heterozygosity">
            ##INFO=<ID=FS,Number=1,Type=Float,Description="Strand bias by Fisher's test">
            ##INFO=<ID=MQ,Number=1,Type=Float,Description="Mapping quality">
            ##INFO=<ID=QD,Number=1,Type=Float,Description="Quality by depth">
            ##INFO=<ID=SOR,Number=1,Type=Float,Description="Strand odds ratio">
            ##INFO=<ID=VQSLOD,Number=1,Type=Float,Description="Log odds of a true variant">
            """;

    private static final byte[][] SCORE_KEYS = Stream.of("ExcessHet", "FS", "MQ", "QD", "SOR", "VQSLOD")
            .map(key -> (";" + key + "=").getBytes(US_ASCII))
            .toArray(byte[][]::new);

    /** For each allele count, the column up to the depth's value. */
    private static final byte[][] OPENINGS = IntStream.range(0, Cohort.HAPLOTYPES)
            .mapToObj(count -> String.format(
                    Locale.ROOT,
                    "AC=%d;AF=%.4f;AN=%d;DP=",
                    count,
                    (double) count / Cohort.HAPLOTYPES,
                    Cohort.HAPLOTYPES))
            .map(text -> text.getBytes(US_ASCII))
            .toArray(byte[][]::new);

    private Info() {}

    static void append(int alleleCount, SplittableRandom random, ByteList out) {
        out.append(OPENINGS[alleleCount], 0, OPENINGS[alleleCount].length).append(random.nextInt(6_000, 12_000));
        for (byte[] key : SCORE_KEYS) {
            int hundredths = random.nextInt(1_000, 6_000);
            out.append(key, 0, key.length).append(hundredths / 100).append('.');
            out.append((char) ('0' + hundredths / 10 % 10)).append((char) ('0' + hundredths % 10));
        }
    }
}
