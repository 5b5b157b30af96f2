package lcpan.dct.internal.analysis.count;

import java.util.OptionalLong;

/** Counts the different values among those that several threads add. */
public interface DistinctCounter {
    /** What one thread adds its values through. It may hold some back, to take fewer locks. */
    interface Inlet {
        /** Adds the first {@code count} values. */
        void add(long[] values, int count);

        /** Hands on what is still held back. */
        default void flush() {}
    }

    Inlet newInlet();

    /** The count, once every inlet is flushed. */
    OptionalLong count();
}
