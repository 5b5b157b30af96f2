package lcpan.core.internal.concurrent;

import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import lcpan.core.LcpException;

/** How an interrupt ends a job: with a {@link CancellationException}, and with the thread's flag still set. */
public final class Interrupts {
    private Interrupts() {}

    /** Throws if the calling thread was interrupted. */
    public static void check() {
        if (Thread.currentThread().isInterrupted()) {
            throw cancellation();
        }
    }

    /**
     * Runs a whole job. An interrupt closes any file channel in use, so it may first show as a failed read or write.
     * Such a failure is reported as the interrupt that it is.
     */
    public static <T> T reportedDuring(Supplier<T> job) {
        check();
        try {
            return job.get();
        } catch (LcpException e) {
            check();
            throw e;
        }
    }

    static CancellationException cancellation() {
        return new CancellationException("the thread was interrupted");
    }
}
