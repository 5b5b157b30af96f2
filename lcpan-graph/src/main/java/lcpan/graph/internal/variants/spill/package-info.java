/** Bytes kept for later: in memory up to a budget, then in a temporary file. Start from {@link SpillStore}. */
@NullMarked
package lcpan.graph.internal.variants.spill;

import org.jspecify.annotations.NullMarked;
