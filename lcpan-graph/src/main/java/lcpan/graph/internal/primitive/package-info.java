/** Lists and sets of primitives, so that nothing is boxed for each record, cut or segment. */
@NullMarked
package lcpan.graph.internal.primitive;

import org.jspecify.annotations.NullMarked;
