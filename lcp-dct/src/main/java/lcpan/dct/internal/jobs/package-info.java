/**
 * The cores of a FASTA, FASTQ or .lcp input, found on all threads. Start from {@link lcpan.dct.internal.jobs.CoreJobs}.
 */
@NullMarked
package lcpan.dct.internal.jobs;

import org.jspecify.annotations.NullMarked;
