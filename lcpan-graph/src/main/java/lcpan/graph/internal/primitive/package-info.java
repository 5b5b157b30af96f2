/**
 * Lists and sets of primitives, so that nothing is boxed for each record, cut or segment. Start from {@link LongList}.
 */
@NullMarked
package lcpan.graph.internal.primitive;

import org.jspecify.annotations.NullMarked;
