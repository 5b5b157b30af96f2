package lcpan.core.internal.concurrent;

import java.util.function.Supplier;

/**
 * For the benchmark that replays a run on more threads than the machine has. While one is {@link Workers#recordWith
 * set}, pools start no threads: a task runs when its result is asked for, on the thread that asks.
 */
public interface TaskRecorder {
    /** Hears of a new task, and returns what is to run in its place. */
    <T> Supplier<T> submitted(Supplier<T> work);

    /** Runs a write to the output, which threads may have to take turns at. */
    void write(Runnable write);
}
