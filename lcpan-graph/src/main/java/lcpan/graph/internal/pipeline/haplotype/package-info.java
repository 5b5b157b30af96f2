/** The walks of the reference and of the samples' haplotypes through a layout. */
@NullMarked
package lcpan.graph.internal.pipeline.haplotype;

import org.jspecify.annotations.NullMarked;
