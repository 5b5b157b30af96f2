/**
 * Fits whole haplotypes to the k-mers of the reads in a tangle, wherever in it the mapper placed them. Start from
 * {@link TangleFit}.
 */
@NullMarked
package lcpan.graph.internal.genotyping.refit;

import org.jspecify.annotations.NullMarked;
