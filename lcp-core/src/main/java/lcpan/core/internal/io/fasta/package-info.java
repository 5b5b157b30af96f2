/** FASTA and FASTQ in, packed on all threads. Start from {@link lcpan.core.internal.io.fasta.FastaReader}. */
@NullMarked
package lcpan.core.internal.io.fasta;

import org.jspecify.annotations.NullMarked;
