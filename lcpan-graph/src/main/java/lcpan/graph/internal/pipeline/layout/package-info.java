/**
 * Where a region is cut, and which id each segment has. An id is a function of position, so any thread can render any
 * part. Start from {@link Planner}.
 */
@NullMarked
package lcpan.graph.internal.pipeline.layout;

import org.jspecify.annotations.NullMarked;
