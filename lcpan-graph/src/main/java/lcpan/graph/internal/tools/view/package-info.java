/** Draws a short range of a graph. Start from {@link Locus}. */
@NullMarked
package lcpan.graph.internal.tools.view;

import org.jspecify.annotations.NullMarked;
