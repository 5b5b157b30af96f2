/** One build, from inputs to output. Start from {@link Build}. */
@NullMarked
package lcpan.graph.internal.pipeline.driver;

import org.jspecify.annotations.NullMarked;
