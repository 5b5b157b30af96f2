package lcpan.benchmarks.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import lcpan.benchmarks.replay.Trace.Action;
import lcpan.core.internal.concurrent.Workers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SimulationTest {
    private static final long SECOND = 1_000_000_000;

    /** Ten serial seconds, and then eight tasks that each compute for three seconds and write for one. */
    private static Trace program() {
        Trace program = new Trace().add(Action.COMPUTE, 10 * SECOND, "alone");
        List<Trace> tasks = Stream.generate(
                        () -> new Trace().add(Action.COMPUTE, 3 * SECOND, "").add(Action.WRITE, SECOND, ""))
                .limit(8)
                .toList();
        tasks.forEach(task -> program.add(Action.SUBMIT, task, ""));
        tasks.forEach(task -> program.add(Action.AWAIT, task, ""));
        return program;
    }

    @ParameterizedTest
    @CsvSource({"1,true,42", "2,false,26", "8,false,14", "64,false,14", "8,true,21"})
    void theTimeIsThatOfTheLongestChain(int threads, boolean oneWriter, double seconds) {
        assertThat(new Simulation(program(), threads, oneWriter).nanos() / 1e9).isCloseTo(seconds, within(0.001));
    }

    @Test
    void idleThreadsAreChargedToWhereTheCallerIs() {
        assertThat(new Simulation(program(), 4, false).idleNanosByPlace()).containsEntry("alone", 7_500_000_000L);
    }

    @Test
    void aRecordingHasEachTaskUnderTheOneThatSubmittedIt() {
        Recorder recorder = new Recorder();
        Workers.recordWith(recorder);
        try (Workers workers = new Workers(2)) {
            assertThat(workers.map(2, i -> workers.map(2 + i, j -> 10 * i + j)))
                    .containsExactly(List.of(0, 1), List.of(10, 11, 12));
        } finally {
            Workers.recordWith(null);
        }
        Trace program = recorder.finish();
        assertThat(tasks(program, Action.AWAIT)).isEqualTo(tasks(program, Action.SUBMIT));
        assertThat(tasks(program, Action.SUBMIT))
                .extracting(task -> tasks(task, Action.AWAIT).size())
                .containsExactly(2, 3);
    }

    private static List<Trace> tasks(Trace trace, Action action) {
        return trace.steps.stream()
                .filter(step -> step.action() == action)
                .map(Trace.Step::task)
                .toList();
    }
}
