/** JMH kernels. Each call is one pass over the {@link Reference}, on one thread. */
@NullMarked
package lcpan.benchmarks.kernels;

import org.jspecify.annotations.NullMarked;
