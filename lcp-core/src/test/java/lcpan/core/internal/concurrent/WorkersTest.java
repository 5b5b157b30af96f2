package lcpan.core.internal.concurrent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(60) // Against a hang; it says nothing of speed.
class WorkersTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 16})
    void resultsComeInOrderAndFewAreInFlight(int threads) {
        List<Integer> results = new ArrayList<>();
        try (Workers workers = new Workers(threads)) {
            TaskQueue<Integer> queue = new TaskQueue<>(workers);
            for (int i = 0; i < 2000; i++) {
                int value = i;
                queue.add(1, () -> workers.map(3, part -> value).get(2), results::add);
                assertThat(i - results.size()).isLessThan(2 * threads + 4);
            }
            queue.drain(results::add);
        }
        assertThat(results).isEqualTo(IntStream.range(0, 2000).boxed().toList());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 16})
    void theFirstFailureInOrderReachesTheCallerEvenIfItIsAnError(int threads) {
        try (Workers workers = new Workers(threads)) {
            assertThatThrownBy(() -> workers.forEach(500, i -> {
                        if (i >= 123) {
                            throw new OutOfMemoryError("task " + i);
                        }
                    }))
                    .isInstanceOf(OutOfMemoryError.class)
                    .hasMessage("task 123");
        }
    }

    @Test
    void noMoreThreadsRunThanThereAreProcessors() {
        int processors = Runtime.getRuntime().availableProcessors();
        try (Workers workers = new Workers(processors + 50)) {
            List<Thread> used = workers.map(200, i -> {
                LockSupport.parkNanos(1_000_000);
                return Thread.currentThread();
            });
            assertThat(Set.copyOf(used)).hasSizeLessThanOrEqualTo(processors);
            assertThat(workers.threads()).isEqualTo(processors);
        }
    }

    @Test
    void asManyTasksRunAtOnceAsThereAreThreads() {
        CountDownLatch allRunning = new CountDownLatch(4);
        try (Workers workers = new Workers(4)) {
            assertThat(workers.threads())
                    .as("the tests need -XX:ActiveProcessorCount, as in pom.xml")
                    .isEqualTo(4);
            assertThat(workers.map(4, i -> {
                        allRunning.countDown();
                        while (allRunning.getCount() > 0) {
                            Thread.yield();
                        }
                        return Thread.currentThread();
                    }))
                    .doesNotHaveDuplicates();
        }
    }
}
