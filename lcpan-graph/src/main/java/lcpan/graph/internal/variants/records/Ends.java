package lcpan.graph.internal.variants.records;

/**
 * Where a symbolic allele may end, by its END and by its SVLEN. An end that is not given is 0.
 *
 * @param first the end to try first
 * @param second the end to take if the first is not past the start, or not within the contig
 * @param endFirst whether the first is END's and the second SVLEN's
 */
public record Ends(int first, int second, boolean endFirst) {
    /** The end that counts, or -1. */
    public int choose(long start, int contigLength) {
        return isUsable(first, start, contigLength) ? first : isUsable(second, start, contigLength) ? second : -1;
    }

    /** Whether END is chosen over a usable SVLEN that is more than one base away from it. */
    public boolean overrulesSvlen(long start, int contigLength) {
        return endFirst
                && isUsable(first, start, contigLength)
                && isUsable(second, start, contigLength)
                && Math.abs(first - second) > 1;
    }

    private static boolean isUsable(int end, long start, int contigLength) {
        return end > start && end <= contigLength;
    }
}
