package lcpan.core.internal.concurrent;

import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One range of work and its outcome. Whatever it throws is thrown again to whoever asks for its result. */
final class Task<T> {
    private @Nullable Supplier<T> work;
    private @Nullable T result;
    private @Nullable Throwable failure;
    private volatile boolean done;

    Task(Supplier<T> work) {
        this.work = work;
    }

    void run() {
        try {
            result = Objects.requireNonNull(work).get();
        } catch (Throwable e) {
            failure = e;
        }
        finish();
    }

    void abandon() {
        finish();
    }

    private synchronized void finish() {
        work = null;
        done = true;
        notifyAll();
    }

    boolean isDone() {
        return done;
    }

    synchronized T result() {
        try {
            while (!done) {
                wait();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw Interrupts.cancellation();
        }
        if (failure instanceof Error error) {
            throw error;
        }
        if (failure != null) {
            throw failure instanceof RuntimeException e ? e : new IllegalStateException(failure);
        }
        if (result == null) {
            throw new CancellationException("the pool was closed");
        }
        return result;
    }
}
