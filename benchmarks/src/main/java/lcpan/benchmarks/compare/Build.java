package lcpan.benchmarks.compare;

import java.nio.file.Path;

/**
 * The job that both sides are given: a graph of these inputs.
 *
 * @param reference the FASTA
 * @param variants the VCF
 * @param level the LCP level
 * @param threads how many threads each side may use
 */
public record Build(Path reference, Path variants, int level, int threads) {}
