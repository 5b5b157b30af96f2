package lcpan.core.internal.concurrent;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A pool in which the caller is one of the threads: while it waits for a result, it runs queued tasks. So n threads
 * keep n processors busy and no more, one thread means no pool at all, and tasks may wait for tasks.
 *
 * <p>It waits on plain monitors, which need no memory, so a full heap cannot strand a thread.
 */
public final class Workers implements AutoCloseable {
    /** Runs everything on the calling thread. */
    public static final Workers NONE = new Workers(1);

    private static @Nullable TaskRecorder recorder;

    private final int threads;
    private final ArrayDeque<Task<?>> queue = new ArrayDeque<>();
    private int started;
    private int idle;
    private boolean closed;

    /** Runs {@link #allowed} of the threads that are asked for. */
    public Workers(int threads) {
        if (threads < 1) {
            throw new IllegalArgumentException("there must be at least one thread, not " + threads);
        }
        this.threads = allowed(threads);
    }

    /**
     * How many threads a pool runs. Scripts often ask for more than their job was given, and threads beyond the
     * process's processors would only take turns, each with buffers of its own.
     */
    public static int allowed(int threads) {
        return Math.min(threads, Runtime.getRuntime().availableProcessors());
    }

    /** Sets the recorder of all pools, or with null removes it. No pool may be at work. */
    public static void recordWith(@Nullable TaskRecorder newRecorder) {
        recorder = newRecorder;
    }

    public static @Nullable TaskRecorder recorder() {
        return recorder;
    }

    public int threads() {
        return threads;
    }

    /** Runs {@code work} for each index below {@code count}. The failure of the lowest index is thrown. */
    public void forEach(int count, IntConsumer work) {
        map(count, index -> {
            work.accept(index);
            return index;
        });
    }

    /** Like {@link #forEach}, with the results in order. */
    public <T> List<T> map(int count, IntFunction<T> work) {
        List<T> results = new ArrayList<>(count);
        if (threads == 1 || count == 1) {
            for (int i = 0; i < count; i++) {
                Interrupts.check();
                results.add(work.apply(i));
            }
            return results;
        }
        List<Task<T>> tasks = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            int index = i;
            tasks.add(submit(() -> work.apply(index)));
        }
        for (Task<T> task : tasks) {
            results.add(await(task));
        }
        return results;
    }

    <T> Task<T> submit(Supplier<T> work) {
        Interrupts.check();
        if (recorder != null && threads > 1) {
            return new Task<>(recorder.submitted(work));
        }
        Task<T> task = new Task<>(work);
        if (threads == 1) {
            task.run();
        } else {
            enqueue(task);
        }
        return task;
    }

    private synchronized void enqueue(Task<?> task) {
        queue.add(task);
        if (queue.size() > idle && started < threads - 1) {
            Thread thread = new Thread(this::serve, "lcpan-worker-" + ++started);
            thread.setDaemon(true);
            thread.start();
        }
        notify();
    }

    <T> T await(Task<T> task) {
        if (recorder != null && !task.isDone()) {
            task.run();
        }
        while (!task.isDone()) {
            Interrupts.check();
            Task<?> other = poll();
            if (other == null) {
                break;
            }
            other.run();
        }
        return task.result();
    }

    private synchronized @Nullable Task<?> poll() {
        return queue.poll();
    }

    private void serve() {
        for (Task<?> task = take(); task != null; task = take()) {
            task.run();
        }
    }

    private synchronized @Nullable Task<?> take() {
        idle++;
        try {
            while (queue.isEmpty() && !closed) {
                wait();
            }
            return queue.poll();
        } catch (InterruptedException e) {
            // The callers run whatever stays in the queue.
            return null;
        } finally {
            idle--;
        }
    }

    /** Abandons the queued tasks. Running ones end on their own. */
    @Override
    public synchronized void close() {
        closed = true;
        for (Task<?> task = queue.poll(); task != null; task = queue.poll()) {
            task.abandon();
        }
        notifyAll();
    }
}
