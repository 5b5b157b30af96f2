/** The walks of the reference and of the samples' haplotypes through a layout. Start from {@link Walk}. */
@NullMarked
package lcpan.graph.internal.pipeline.haplotype;

import org.jspecify.annotations.NullMarked;
