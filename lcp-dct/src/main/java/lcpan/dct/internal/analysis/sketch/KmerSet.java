package lcpan.dct.internal.analysis.sketch;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.LongPredicate;
import java.util.stream.LongStream;
import lcpan.core.internal.sequence.PackedDna;

/** A fixed set of k-mers, such as a universal hitting set. It picks each place where one of them stands. */
public final class KmerSet implements Picker {
    /** Up to this k, there is a bit for every possible k-mer: 32 MB. Above it, the k-mers are listed. */
    private static final int LONGEST_DENSE = 14;

    private final int k;
    private final LongPredicate members;

    private KmerSet(int k, LongPredicate members) {
        this.k = k;
        this.members = members;
    }

    /** Collects k-mers of one length. */
    public static final class Builder {
        private final int k;
        private final BitSet dense = new BitSet();
        private final LongStream.Builder listed = LongStream.builder();

        public Builder(int k) {
            this.k = k;
        }

        public int k() {
            return k;
        }

        public void add(long kmer) {
            if (k <= LONGEST_DENSE) {
                dense.set((int) kmer);
            } else {
                listed.add(kmer);
            }
        }

        public KmerSet build() {
            if (k <= LONGEST_DENSE) {
                return new KmerSet(k, kmer -> dense.get((int) kmer));
            }
            long[] sorted = listed.build().toArray();
            Arrays.sort(sorted);
            return new KmerSet(k, kmer -> Arrays.binarySearch(sorted, kmer) >= 0);
        }
    }

    @Override
    public void pick(PackedDna dna, RangeInRun range, Picks out) {
        int limit = range.kmerLimit(k);
        for (int position = range.from(); position < limit; position++) {
            long kmer = Kmers.at(dna, position, k);
            if (members.test(kmer)) {
                out.add(position, k, kmer);
            }
        }
    }
}
