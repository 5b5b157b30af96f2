/** Finds the records of a region through an index. Start from {@link IndexedVcf}. */
@NullMarked
package lcpan.graph.internal.variants.index;

import org.jspecify.annotations.NullMarked;
