package lcpan.benchmarks.replay;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Set;
import lcpan.benchmarks.replay.Trace.Step;
import org.jspecify.annotations.Nullable;

/**
 * Plays a {@link Trace} on simulated threads, by the rules of the real pool: tasks start in order, and a thread that
 * waits for one runs others while any are queued. Memory bandwidth and shared caches are not simulated.
 */
final class Simulation {
    /** About what it takes to queue a task and wake a thread, which a recording never does. */
    static final long SUBMIT_NANOS = 3000;

    private static final class Frame {
        final Trace trace;
        final Iterator<Step> steps;

        @Nullable
        Trace awaited;

        Frame(Trace trace) {
            this.trace = trace;
            steps = trace.steps.iterator();
        }
    }

    private static final class SimulatedThread {
        final ArrayDeque<Frame> stack = new ArrayDeque<>();
        long busyUntil;
        String place = "";
    }

    private final PriorityQueue<SimulatedThread> running =
            new PriorityQueue<>(Comparator.comparingLong(thread -> thread.busyUntil));
    private final ArrayDeque<SimulatedThread> idle = new ArrayDeque<>();
    private final Map<Trace, List<SimulatedThread>> blocked = new HashMap<>();
    private final ArrayDeque<Trace> queue = new ArrayDeque<>();
    private final Set<Trace> done = new HashSet<>();
    private final Map<String, Long> idleNanosByPlace = new HashMap<>();
    private final boolean oneWriter;
    private long writerFreeAt;
    private long now;

    /** With {@code oneWriter}, writes take turns, as they do to one file of most file systems. */
    Simulation(Trace program, int threads, boolean oneWriter) {
        this.oneWriter = oneWriter;
        SimulatedThread caller = new SimulatedThread();
        caller.stack.push(new Frame(program));
        running.add(caller);
        while (idle.size() < threads - 1) {
            idle.add(new SimulatedThread());
        }
        while (!done.contains(program)) {
            SimulatedThread next = running.element();
            long idleNanos = (next.busyUntil - now) * (threads - running.size()) / threads;
            idleNanosByPlace.merge(caller.place, idleNanos, Long::sum);
            now = next.busyUntil;
            advance(running.remove());
        }
    }

    long nanos() {
        return now;
    }

    /** The wall time that idle threads cost, by where the calling thread was. The largest are the longest chain. */
    Map<String, Long> idleNanosByPlace() {
        return idleNanosByPlace;
    }

    private void advance(SimulatedThread thread) {
        Frame frame = thread.stack.peek();
        if (frame == null || (frame.awaited != null && !done.contains(frame.awaited))) {
            findWork(thread, frame == null ? null : frame.awaited);
        } else if (frame.steps.hasNext()) {
            take(frame.steps.next(), frame, thread);
        } else {
            done.add(thread.stack.pop().trace);
            blocked.getOrDefault(frame.trace, List.of()).forEach(waiting -> resume(waiting, now));
            resume(thread, now);
        }
    }

    private void findWork(SimulatedThread thread, @Nullable Trace awaited) {
        if (!queue.isEmpty()) {
            thread.stack.push(new Frame(queue.remove()));
            resume(thread, now);
        } else if (awaited == null) {
            idle.add(thread);
        } else {
            blocked.computeIfAbsent(awaited, task -> new ArrayList<>()).add(thread);
        }
    }

    private void take(Step step, Frame frame, SimulatedThread thread) {
        thread.place = step.place();
        switch (step.action()) {
            case COMPUTE -> resume(thread, now + step.nanos());
            case WRITE -> {
                writerFreeAt = (oneWriter ? Math.max(now, writerFreeAt) : now) + step.nanos();
                resume(thread, writerFreeAt);
            }
            case SUBMIT -> {
                queue.add(Objects.requireNonNull(step.task()));
                if (!idle.isEmpty()) {
                    resume(idle.remove(), now);
                }
                resume(thread, now + SUBMIT_NANOS);
            }
            case AWAIT -> {
                frame.awaited = step.task();
                resume(thread, now);
            }
        }
    }

    private void resume(SimulatedThread thread, long time) {
        thread.busyUntil = time;
        running.add(thread);
    }
}
