/** The commands of {@code benchmarks/run}. Start from {@link Benchmarks}. */
@NullMarked
package lcpan.benchmarks;

import org.jspecify.annotations.NullMarked;
