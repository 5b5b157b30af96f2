package lcpan.graph.internal.pipeline.layout;

import java.util.function.IntUnaryOperator;

/** Narrows a search among items sorted by position to those nearby, which lie in a few cache lines. */
final class PositionIndex {
    private static final int BUCKET_BITS = 10;

    /** For each bucket of positions, the first item in it or after it. */
    private final int[] firstItems;

    /** Serves the positions up to one past {@code lastPosition}. */
    PositionIndex(int items, IntUnaryOperator positionOf, int lastPosition) {
        firstItems = new int[((lastPosition + 1) >> BUCKET_BITS) + 2];
        int item = 0;
        for (int bucket = 1; bucket < firstItems.length; bucket++) {
            for (int step = 8; step > 0; step >>= 3) {
                while (item + step <= items && positionOf.applyAsInt(item + step - 1) >> BUCKET_BITS < bucket) {
                    item += step;
                }
            }
            firstItems[bucket] = item;
        }
    }

    /** The first item at or after a position is no earlier than this. */
    int from(int position) {
        return firstItems[position >> BUCKET_BITS];
    }

    /** And no later than this. */
    int to(int position) {
        return firstItems[(position >> BUCKET_BITS) + 1];
    }
}
