package lcpan.benchmarks.replay;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What one task did, or the calling thread, step by step. */
final class Trace {
    /** What a step does. */
    enum Action {
        COMPUTE,
        WRITE,
        SUBMIT,
        AWAIT
    }

    /**
     * One step.
     *
     * @param nanos the CPU time of computing or writing
     * @param task the task that is submitted or awaited
     * @param place the method in which the step ended
     */
    record Step(Action action, long nanos, @Nullable Trace task, String place) {}

    final List<Step> steps = new ArrayList<>();

    Trace add(Action action, long nanos, String place) {
        steps.add(new Step(action, nanos, null, place));
        return this;
    }

    Trace add(Action action, Trace task, String place) {
        steps.add(new Step(action, 0, task, place));
        return this;
    }

    /** The CPU time of one action in these steps alone, without the tasks that they submit. */
    long ownNanos(Action action) {
        return steps.stream()
                .filter(step -> step.action() == action)
                .mapToLong(Step::nanos)
                .sum();
    }

    /** The same with all tasks. */
    long nanos(Action action) {
        long nanos = ownNanos(action);
        for (Step step : steps) {
            nanos += step.action() == Action.SUBMIT && step.task() != null
                    ? step.task().nanos(action)
                    : 0;
        }
        return nanos;
    }
}
