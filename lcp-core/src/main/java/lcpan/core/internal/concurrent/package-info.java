/**
 * The thread pool, and bounded queues that keep its results in order. Start from {@link Workers}.
 */
@NullMarked
package lcpan.core.internal.concurrent;

import org.jspecify.annotations.NullMarked;
