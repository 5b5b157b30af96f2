package lcpan.graph.internal.genotyping.index;

import java.util.BitSet;

/** One bit for each bucket of positions. It is small enough to stay in the cache, and spares most reads a search. */
final class Buckets {
    private final BitSet marked = new BitSet();
    private final int bits;

    /** A bucket has 2 to the power of {@code bits} positions. */
    Buckets(int bits) {
        this.bits = bits;
    }

    /** Marks the positions [from, to]. */
    void mark(int from, int to) {
        marked.set(from >> bits, (to >> bits) + 1);
    }

    /** If this is false, no position of [from, to] is marked. */
    boolean mayHold(int from, int to) {
        int bucket = from >> bits;
        while (bucket < to >> bits && !marked.get(bucket)) {
            bucket++;
        }
        return marked.get(bucket);
    }
}
