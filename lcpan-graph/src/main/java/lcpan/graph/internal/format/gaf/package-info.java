/**
 * Reads GAF, the format of alignments to a graph. Start from {@link ReadBlocks} for a file, and from {@link GafLine}
 * for one alignment.
 */
@NullMarked
package lcpan.graph.internal.format.gaf;

import org.jspecify.annotations.NullMarked;
