/** What every output format is given: segments, links and named paths. Start from {@link GraphWriter}. */
@NullMarked
package lcpan.graph.internal.format.output;

import org.jspecify.annotations.NullMarked;
