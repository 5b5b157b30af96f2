/** The commands of {@code benchmarks/run}. Start from {@link lcpan.benchmarks.Benchmarks}. */
@NullMarked
package lcpan.benchmarks;

import org.jspecify.annotations.NullMarked;
