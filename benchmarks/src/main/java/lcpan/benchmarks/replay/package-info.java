/** Projects a build's time on more threads than the machine has. Start from {@link Replay}. */
@NullMarked
package lcpan.benchmarks.replay;

import org.jspecify.annotations.NullMarked;
