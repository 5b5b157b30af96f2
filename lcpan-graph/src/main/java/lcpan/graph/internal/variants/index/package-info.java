/** Finds the records of some regions through a .tbi or a .csi. Start from {@link IndexedVariants}. */
@NullMarked
package lcpan.graph.internal.variants.index;

import org.jspecify.annotations.NullMarked;
