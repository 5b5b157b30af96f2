/** One build, from inputs to output. Start from {@link lcpan.graph.internal.pipeline.driver.Build}. */
@NullMarked
package lcpan.graph.internal.pipeline.driver;

import org.jspecify.annotations.NullMarked;
