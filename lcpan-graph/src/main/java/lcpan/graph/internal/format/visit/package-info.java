/** Hands a graph to a library user's {@link lcpan.graph.GraphVisitor}. Start from {@link VisitingWriter}. */
@NullMarked
package lcpan.graph.internal.format.visit;

import org.jspecify.annotations.NullMarked;
