/** Pictures of a small part of a graph. Start from {@link Locus}. */
@NullMarked
package lcpan.graph.internal.tools.view;

import org.jspecify.annotations.NullMarked;
