package lcpan.core.internal.concurrent;

import java.util.ArrayDeque;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * A bounded queue of running tasks, whose results are taken in the order in which the tasks were added. Only one thread
 * may use it.
 *
 * @param <T> the result of a task
 */
public final class TaskQueue<T> {
    /** More tasks than this in flight would cost memory, and one reader or writer could not feed them. */
    private static final int MOST_TASKS = 128;

    private static final long MOST_BYTES =
            Math.min(256L << 20, Runtime.getRuntime().maxMemory() / 8);

    private record Entry<T>(Task<T> task, long bytes) {}

    private final Workers workers;
    private final int capacity;
    private final ArrayDeque<Entry<T>> entries = new ArrayDeque<>();
    private long bytes;

    public TaskQueue(Workers workers) {
        this.workers = workers;
        this.capacity = workers.threads() == 1 ? 1 : Math.min(MOST_TASKS, 2 * workers.threads() + 4);
    }

    /** Starts a task that holds about {@code heldBytes} of memory until its result is taken. */
    public void add(long heldBytes, Supplier<T> work) {
        entries.add(new Entry<>(workers.submit(work), heldBytes));
        bytes += heldBytes;
    }

    /** Adds a task, then hands on the results that are ready, waiting for them while the queue is full. */
    public void add(long heldBytes, Supplier<T> work, Consumer<T> consumer) {
        add(heldBytes, work);
        while (!isEmpty() && (isFull() || entries.element().task().isDone())) {
            consumer.accept(take());
        }
    }

    public void drain(Consumer<T> consumer) {
        while (!isEmpty()) {
            consumer.accept(take());
        }
    }

    public boolean isFull() {
        return entries.size() >= capacity || bytes >= MOST_BYTES;
    }

    public boolean isEmpty() {
        return entries.isEmpty();
    }

    /** The oldest task's result, or what it threw. */
    public T take() {
        Entry<T> oldest = entries.remove();
        bytes -= oldest.bytes();
        return workers.await(oldest.task());
    }
}
