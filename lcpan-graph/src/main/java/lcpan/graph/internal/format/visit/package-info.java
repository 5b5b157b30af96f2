/** Hands a graph to a library user's {@link lcpan.graph.GraphVisitor}. */
@NullMarked
package lcpan.graph.internal.format.visit;

import org.jspecify.annotations.NullMarked;
