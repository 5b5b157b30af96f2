package lcpan.dct.internal.analysis.sketch;

import lcpan.core.internal.sequence.PackedDna;

/**
 * Canonical minimizers: of every w neighbouring k-mers, the smallest, and the leftmost of equals.
 *
 * @param k the length of a k-mer
 * @param w the k-mers in a window
 * @param order how canonical k-mers compare
 */
public record Minimizers(int k, int w, KmerOrder order) implements Picker {
    @Override
    public void pick(PackedDna dna, RangeInRun range, Picks out) {
        int first = Math.max(range.runStart(), range.from() - w + 1);
        int limit = Math.min(range.runEnd() - k + 1, range.to() + w - 1);
        long[] ranks = new long[2 * Integer.highestOneBit(w)];
        int ring = ranks.length - 1;
        int smallest = first;
        int picked = range.from() - 1;
        for (int position = first; position < limit; position++) {
            ranks[position & ring] = order.rank(Kmers.canonicalAt(dna, position, k));
            // Only when the smallest has left the window must the others be looked at again.
            int candidate = smallest > position - w ? position : ++smallest;
            for (; candidate <= position; candidate++) {
                smallest = ranks[candidate & ring] < ranks[smallest & ring] ? candidate : smallest;
            }
            if (position - first >= w - 1 && smallest > picked && smallest < range.to()) {
                out.add(smallest, k, Kmers.canonicalAt(dna, smallest, k));
                picked = smallest;
            }
        }
    }
}
