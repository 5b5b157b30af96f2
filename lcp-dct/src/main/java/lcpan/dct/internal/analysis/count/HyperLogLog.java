package lcpan.dct.internal.analysis.count;

import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicIntegerArray;

/**
 * Estimates a distinct count in 1 MB, with a standard error of 0.2%. All threads share the registers, which soon change
 * only rarely. The estimate is Ertl's, which needs no correction for small counts.
 */
final class HyperLogLog implements DistinctCounter {
    private static final int INDEX_BITS = 18;
    private static final int REGISTERS = 1 << INDEX_BITS;

    private final AtomicIntegerArray ranks = new AtomicIntegerArray(REGISTERS);

    @Override
    public Inlet newInlet() {
        return this::add;
    }

    private void add(long[] values, int count) {
        for (int i = 0; i < count; i++) {
            long hash = Mixer.mixForCounting(values[i]);
            int register = (int) hash & (REGISTERS - 1);
            int rank = Long.numberOfLeadingZeros(hash | REGISTERS) + 1;
            if (rank > ranks.getPlain(register)) {
                ranks.accumulateAndGet(register, rank, Math::max);
            }
        }
    }

    @Override
    public OptionalLong count() {
        int empty = 0;
        double sum = 0;
        for (int register = 0; register < REGISTERS; register++) {
            int rank = ranks.get(register);
            empty += rank == 0 ? 1 : 0;
            sum += rank == 0 ? 0 : Math.scalb(1.0, -rank);
        }
        if (empty == REGISTERS) {
            return OptionalLong.of(0);
        }
        sum += REGISTERS * sigma((double) empty / REGISTERS);
        return OptionalLong.of(Math.round((double) REGISTERS * REGISTERS / (2 * Math.log(2) * sum)));
    }

    /** x + the sum over k from 1 of x^(2^k) × 2^(k-1), for x below 1. */
    private static double sigma(double x) {
        double sum = x;
        double weight = 1;
        for (double power = x * x; power > 0; power *= power) {
            sum += power * weight;
            weight *= 2;
        }
        return sum;
    }
}
