/** Counts what a graph holds. Start from {@link GraphStats}. */
@NullMarked
package lcpan.graph.internal.tools.stats;

import org.jspecify.annotations.NullMarked;
