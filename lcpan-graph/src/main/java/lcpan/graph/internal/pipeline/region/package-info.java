/** The parts of the reference that a run works on: whole contigs, or the regions that the user chose. */
@NullMarked
package lcpan.graph.internal.pipeline.region;

import org.jspecify.annotations.NullMarked;
