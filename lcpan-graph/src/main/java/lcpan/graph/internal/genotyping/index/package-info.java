/**
 * What is known of a graph before any read is seen: its segments by id, and its edits grouped into sites and tangles.
 * Start from {@link GraphIndex}; {@link Sites} defines the terms.
 */
@NullMarked
package lcpan.graph.internal.genotyping.index;

import org.jspecify.annotations.NullMarked;
