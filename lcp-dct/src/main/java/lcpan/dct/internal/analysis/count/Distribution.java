package lcpan.dct.internal.analysis.count;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.function.LongUnaryOperator;

/** How often each whole number was seen. Counts are exact, so no figure depends on the order of adding or merging. */
public final class Distribution {
    private static final int MOST_DENSE = 1 << 13;

    private final Map<Long, Long> sparse = new HashMap<>();
    private long[] dense = new long[64];

    /** Receives a value and its count. */
    @FunctionalInterface
    public interface Visitor {
        void visit(long value, long count);
    }

    /** Adds a value that is not negative. */
    public void add(long value) {
        if (value < dense.length) {
            dense[(int) value]++;
        } else {
            add(value, 1);
        }
    }

    public void add(long value, long count) {
        if (value >= MOST_DENSE) {
            sparse.merge(value, count, Long::sum);
            return;
        }
        if (value >= dense.length) {
            dense = Arrays.copyOf(dense, 2 * Integer.highestOneBit((int) value));
        }
        dense[(int) value] += count;
    }

    /** Adds {@code larger[shift + i] - smaller[i]} for each i below {@code count}. */
    public void addDifferences(int[] larger, int shift, int[] smaller, int count) {
        for (int i = addSmall(larger, shift, smaller, 0, count);
                i < count;
                i = addSmall(larger, shift, smaller, i + 1, count)) {
            add(larger[shift + i] - smaller[i], 1);
        }
    }

    /** Stops at the first difference that the array has no room for, so that the loop holds no call. */
    private int addSmall(int[] larger, int shift, int[] smaller, int from, int to) {
        long[] counts = dense;
        for (int i = from; i < to; i++) {
            int value = larger[shift + i] - smaller[i];
            if (value < 0 || value >= counts.length) {
                return i;
            }
            counts[value]++;
        }
        return to;
    }

    public void addAll(Distribution other) {
        other.forEach(this::add);
    }

    /** Visits the values that were seen, in ascending order. */
    public void forEach(Visitor visitor) {
        for (int value = 0; value < dense.length; value++) {
            if (dense[value] > 0) {
                visitor.visit(value, dense[value]);
            }
        }
        new TreeMap<>(sparse).forEach(visitor::visit);
    }

    /** The sum of a function over all that was added. */
    public long sum(LongUnaryOperator function) {
        long[] sum = {0};
        forEach((value, count) -> sum[0] += count * function.applyAsLong(value));
        return sum[0];
    }

    public long count() {
        return sum(value -> 1);
    }

    /** NaN if nothing was added. */
    public double mean() {
        return (double) sum(value -> value) / count();
    }

    /** The standard deviation of the population; NaN if nothing was added. */
    public double deviation() {
        double mean = mean();
        double[] squares = {0};
        forEach((value, count) -> squares[0] += count * (value - mean) * (value - mean));
        return Math.sqrt(squares[0] / count());
    }

    public OptionalLong largest() {
        long[] last = {-1};
        forEach((value, count) -> last[0] = value);
        return last[0] < 0 ? OptionalLong.empty() : OptionalLong.of(last[0]);
    }
}
