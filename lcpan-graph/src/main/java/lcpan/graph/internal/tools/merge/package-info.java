/** Joins graphs of different contigs. Start from {@link GraphMerger}. */
@NullMarked
package lcpan.graph.internal.tools.merge;

import org.jspecify.annotations.NullMarked;
