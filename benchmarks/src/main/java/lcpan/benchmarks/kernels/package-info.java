/** JMH kernels. Each call is one pass over the {@link Reference}, on one thread. Start from {@link Parsing}. */
@NullMarked
package lcpan.benchmarks.kernels;

import org.jspecify.annotations.NullMarked;
