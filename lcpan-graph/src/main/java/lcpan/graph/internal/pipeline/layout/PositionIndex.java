package lcpan.graph.internal.pipeline.layout;

import java.util.function.IntUnaryOperator;

/**
 * Speeds up binary searches among items that are sorted by position. It knows the first item of every 1,024 positions,
 * so a search need look only at items that lie in a few cache lines.
 */
final class PositionIndex {
    private static final int BUCKET_BITS = 10;

    /** For each bucket of positions, the first item in it or after it. */
    private final int[] firstItems;

    /** Any position up to {@code lastPosition + 1} may be looked up. */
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

    /** The lowest index that the first item at or after a position can have. */
    int from(int position) {
        return firstItems[position >> BUCKET_BITS];
    }

    /** The highest index that the first item at or after a position can have. */
    int to(int position) {
        return firstItems[(position >> BUCKET_BITS) + 1];
    }
}
