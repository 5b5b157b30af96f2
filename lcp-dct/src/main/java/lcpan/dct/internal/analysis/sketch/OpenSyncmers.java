package lcpan.dct.internal.analysis.sketch;

import lcpan.core.internal.sequence.PackedDna;

/**
 * Open syncmers with t = 0: the k-mers in which no s-mer is smaller than the first.
 *
 * @param k the length of a k-mer
 * @param s the length of an s-mer
 * @param order how s-mers compare
 */
public record OpenSyncmers(int k, int s, KmerOrder order) implements Picker {
    @Override
    public void pick(PackedDna dna, RangeInRun range, Picks out) {
        long mask = (1L << (2 * s)) - 1;
        int limit = range.kmerLimit(k);
        for (int position = range.from(); position < limit; position++) {
            long kmer = Kmers.at(dna, position, k);
            long least = Long.MAX_VALUE;
            for (int shift = 0; shift < 2 * (k - s); shift += 2) {
                least = Math.min(least, order.rank((kmer >>> shift) & mask));
            }
            if (order.rank(kmer >>> (2 * (k - s))) <= least) {
                out.add(position, k, kmer);
            }
        }
    }
}
