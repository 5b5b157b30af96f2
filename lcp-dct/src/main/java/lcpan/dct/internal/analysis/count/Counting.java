package lcpan.dct.internal.analysis.count;

import java.util.OptionalLong;

/** How distinct values are counted. */
public enum Counting {
    EXACT,
    APPROX,
    OFF;

    public DistinctCounter newCounter() {
        return switch (this) {
            case EXACT -> new ExactCounter();
            case APPROX -> new HyperLogLog();
            case OFF -> new NoCounter();
        };
    }

    private static final class NoCounter implements DistinctCounter {
        @Override
        public Inlet newInlet() {
            return (values, count) -> {};
        }

        @Override
        public OptionalLong count() {
            return OptionalLong.empty();
        }
    }
}
