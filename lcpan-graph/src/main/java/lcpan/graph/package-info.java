/** Variation graphs from Java. Start from {@link GraphBuilder}. */
@NullMarked
package lcpan.graph;

import org.jspecify.annotations.NullMarked;
