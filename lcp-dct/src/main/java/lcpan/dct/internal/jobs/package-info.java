/**
 * The cores of a FASTA, FASTQ or .lcp input, found on all threads. Start from {@link CoreJobs}.
 */
@NullMarked
package lcpan.dct.internal.jobs;

import org.jspecify.annotations.NullMarked;
