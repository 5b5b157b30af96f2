/** Whole processes, timed side by side. Start from {@link lcpan.benchmarks.compare.Comparison}. */
@NullMarked
package lcpan.benchmarks.compare;

import org.jspecify.annotations.NullMarked;
