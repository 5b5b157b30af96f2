package lcpan.dct.internal.analysis.count;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CountingTest {
    private static long count(DistinctCounter counter, long[] values, int threads) {
        IntStream.range(0, threads).parallel().forEach(thread -> {
            long[] share = Arrays.copyOfRange(
                    values, values.length * thread / threads, values.length * (thread + 1) / threads);
            DistinctCounter.Inlet inlet = counter.newInlet();
            inlet.add(share, share.length);
            inlet.flush();
        });
        return counter.count().orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({"0,5,1", "1,1,1", "63,1000,1", "64,1000,1", "65,2,2", "900000,400000,1", "900000,2000000,5"})
    void theExactCountEqualsThatOfASortedList(int size, int range, int threads) {
        long[] values = new Random(size).longs(size, 0, range).toArray();
        assertThat(count(new ExactCounter(), values, threads))
                .isEqualTo(Arrays.stream(values).sorted().distinct().count());
    }

    @Test
    void theExactCountNeverHoldsMoreThan12BytesForEachValue() {
        ExactCounter counter = new ExactCounter();
        DistinctCounter.Inlet inlet = counter.newInlet();
        for (int round = 0; round < 2; round++) {
            for (int millions = 1; millions <= 5; millions++) {
                long[] values = new Random(millions).longs(1_000_000).toArray();
                inlet.add(values, values.length);
                assertThat(counter.pageBytes()).isLessThan(12_000_000L * (round == 0 ? millions : 5));
            }
        }
        inlet.flush();
        assertThat(counter.count()).hasValue(5_000_000);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 900, 100_000, 650_000, 3_000_000})
    void theApproximateCountIsWithinOnePercent(int distinct) {
        long[] values =
                IntStream.range(0, 2 * distinct).mapToLong(i -> i % distinct).toArray();
        assertThat(count(Counting.APPROX.newCounter(), values, 3)).isCloseTo(distinct, withinPercentage(1));
    }

    @Test
    void valuesThatWerePickedByTheirHashAreEstimatedAsWell() {
        long[] values = LongStream.range(0, 2_000_000)
                .filter(value -> Mixer.mix(value) < 0)
                .toArray();
        assertThat(count(Counting.APPROX.newCounter(), values, 1)).isCloseTo(values.length, withinPercentage(1));
    }

    @Test
    void aDistributionHoldsSmallAndLargeValuesExactly() {
        Distribution first = new Distribution();
        Distribution second = new Distribution();
        first.add(0);
        first.add(100_000);
        second.add(100_000);
        second.add(200_000);
        first.addAll(second);
        assertThat(first.count()).isEqualTo(4);
        assertThat(first.mean()).isEqualTo(100_000);
        assertThat(first.deviation()).isCloseTo(100_000 / Math.sqrt(2), within(1e-6));
        assertThat(first.largest()).hasValue(200_000);
        assertThat(new Distribution().largest()).isEmpty();
    }

    @Test
    void theSieveCopesWithKnownValuesThatAllShareOneMark() {
        PageList.Pool pool = new PageList.Pool();
        PageList known = new PageList(pool);
        long[] values = new Random(1)
                .longs(30_000)
                .map(bits -> (bits << 28) | Long.MIN_VALUE)
                .distinct()
                .toArray();
        known.addAll(values, values.length - 1);
        PageList arrivals = new PageList(pool);
        arrivals.addAll(new long[] {values[7], values[values.length - 1], values[values.length - 1]}, 3);
        new Sieve().moveNew(arrivals, known);
        assertThat(known.size()).isEqualTo(values.length);
    }
}
