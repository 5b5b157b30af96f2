/**
 * Turns one sample's alignments into counts of reads for each allele, and keeps the reads of tangles. Start from
 * {@link AlignmentReader}; {@link Votes} says when a read speaks for an allele.
 */
@NullMarked
package lcpan.graph.internal.genotyping.evidence;

import org.jspecify.annotations.NullMarked;
