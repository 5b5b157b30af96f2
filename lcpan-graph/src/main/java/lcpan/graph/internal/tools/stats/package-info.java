/** Counts what a graph holds. Start from {@link lcpan.graph.internal.tools.stats.GraphStats}. */
@NullMarked
package lcpan.graph.internal.tools.stats;

import org.jspecify.annotations.NullMarked;
