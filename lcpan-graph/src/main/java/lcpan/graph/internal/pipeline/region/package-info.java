/**
 * The parts of the reference that a run works on: whole contigs, or the regions that the user chose. Start from
 * {@link lcpan.graph.internal.pipeline.region.Selection}.
 */
@NullMarked
package lcpan.graph.internal.pipeline.region;

import org.jspecify.annotations.NullMarked;
