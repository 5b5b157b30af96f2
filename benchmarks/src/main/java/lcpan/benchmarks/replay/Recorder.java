package lcpan.benchmarks.replay;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.function.Supplier;
import lcpan.benchmarks.replay.Trace.Action;
import lcpan.core.internal.concurrent.TaskRecorder;
import org.jspecify.annotations.Nullable;

/**
 * Records the CPU time of each task and what it waits for. All runs on one thread, and a task runs as late as it can,
 * so the recorded waits are just those that the program cannot do without.
 */
final class Recorder implements TaskRecorder {
    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

    private Trace current = new Trace();

    /** The thread's CPU time when the current step began. The first began with the JVM. */
    private long stepStart;

    @Override
    public <T> Supplier<T> submitted(Supplier<T> work) {
        Trace task = new Trace();
        String place = endStep(Action.COMPUTE, null);
        current.add(Action.SUBMIT, task, place);
        return () -> {
            Trace waiting = current.add(Action.AWAIT, task, endStep(Action.COMPUTE, null));
            current = task;
            T result = work.get();
            endStep(Action.COMPUTE, place);
            current = waiting;
            return result;
        };
    }

    @Override
    public void write(Runnable write) {
        endStep(Action.COMPUTE, "rendering");
        write.run();
        endStep(Action.WRITE, "writing");
    }

    /** The trace of the calling thread. */
    Trace finish() {
        endStep(Action.COMPUTE, "the end");
        return current;
    }

    private String endStep(Action action, @Nullable String knownPlace) {
        long nanos = THREADS.getCurrentThreadCpuTime() - stepStart;
        String place = knownPlace == null ? caller() : knownPlace;
        current.add(action, nanos, place);
        stepStart = THREADS.getCurrentThreadCpuTime();
        return place;
    }

    private static String caller() {
        return StackWalker.getInstance()
                .walk(frames -> frames.filter(frame -> !frame.getClassName().contains(".concurrent.")
                                && !frame.getClassName().contains(".replay."))
                        .findFirst())
                .map(frame -> frame.getClassName().replaceFirst(".*\\.", "") + "." + frame.getMethodName())
                .orElse("");
    }
}
