/** FASTA and FASTQ in, packed on all threads. Start from {@link FastaReader}. */
@NullMarked
package lcpan.core.internal.io.fasta;

import org.jspecify.annotations.NullMarked;
