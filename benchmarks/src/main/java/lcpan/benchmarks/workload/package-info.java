/**
 * Seeded FASTA and VCF workloads. Start from {@link Genome} and {@link Workload}.
 */
@NullMarked
package lcpan.benchmarks.workload;

import org.jspecify.annotations.NullMarked;
