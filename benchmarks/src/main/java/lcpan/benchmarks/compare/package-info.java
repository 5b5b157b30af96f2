/** Whole processes, timed side by side. Start from {@link Comparison}. */
@NullMarked
package lcpan.benchmarks.compare;

import org.jspecify.annotations.NullMarked;
