/**
 * Records and their reference become edits: checked, sorted, each once, with a count of the alleles that gave none.
 * Start from {@link RegionEdits}.
 */
@NullMarked
package lcpan.graph.internal.pipeline.edit;

import org.jspecify.annotations.NullMarked;
