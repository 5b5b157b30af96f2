/**
 * Seeded FASTA and VCF workloads. Start from {@link lcpan.benchmarks.workload.Genome} and {@link
 * lcpan.benchmarks.workload.Workload}.
 */
@NullMarked
package lcpan.benchmarks.workload;

import org.jspecify.annotations.NullMarked;
