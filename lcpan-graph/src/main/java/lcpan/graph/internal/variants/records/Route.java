package lcpan.graph.internal.variants.records;

/**
 * Where some of a contig's records go.
 *
 * @param key what their batches are filed under
 * @param from the start of the range that their REF must touch
 * @param to its end
 */
public record Route(String key, int from, int to) {
    /** Takes every record. */
    public static Route all(String key) {
        return new Route(key, Integer.MIN_VALUE, Integer.MAX_VALUE);
    }

    /** Touching is enough, since a REF beside the range may be the padding base of an edit inside it. */
    public boolean takes(int pos, int refLength) {
        return pos - 1 <= to && pos - 1L + refLength >= from;
    }
}
