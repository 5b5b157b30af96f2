/** JMH kernels. Each call is one pass over the {@link lcpan.benchmarks.kernels.Reference}, on one thread. */
@NullMarked
package lcpan.benchmarks.kernels;

import org.jspecify.annotations.NullMarked;
