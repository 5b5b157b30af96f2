/** Reads FASTA and FASTQ, and packs their letters on all threads. Start from {@link FastaReader}. */
@NullMarked
package lcpan.core.internal.io.fasta;

import org.jspecify.annotations.NullMarked;
