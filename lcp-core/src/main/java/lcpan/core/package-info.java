/** Alphabets and sequences. To read a FASTA, start from {@link FastaFile}; to parse it, from {@code lcpan.dct}. */
@NullMarked
package lcpan.core;

import org.jspecify.annotations.NullMarked;
