package lcpan.dct.internal.analysis.sketch;

import java.util.Arrays;
import lcpan.core.internal.sequence.PackedDna;
import lcpan.core.internal.sequence.Sequence;
import lcpan.dct.internal.analysis.count.Mixer;

/**
 * A bottom sketch: the canonical k-mers with the smallest hashes, and every place where one of them stands.
 *
 * <p>It takes one pass. Any thread picks the k-mers whose hash is at most a bound. One thread keeps them, and lowers
 * the bound as they add up. A pick made under an older bound is only dropped later, so timing never shows in the
 * result.
 */
public final class MinHash implements Picker {
    private static final int FEWEST_BEFORE_PRUNING = 1 << 12;

    private final int k;
    private final int size;
    private volatile long bound = Long.MAX_VALUE;
    private long[] hashes = new long[FEWEST_BEFORE_PRUNING];
    private long[] places = new long[FEWEST_BEFORE_PRUNING];
    private int count;
    private int distinct;

    /** Receives a kept k-mer. */
    @FunctionalInterface
    public interface Visitor {
        void visit(long hash, long place);
    }

    public MinHash(int k, int size) {
        this.k = k;
        this.size = size;
    }

    /** Picks the candidates for {@link #keep}, with their hashes as keys. */
    @Override
    public void pick(PackedDna dna, RangeInRun range, Picks out) {
        long highest = bound;
        int limit = range.kmerLimit(k);
        for (int position = range.from(); position < limit; position++) {
            long hash = hashAt(dna, position);
            if (hash <= highest) {
                out.add(position, k, hash);
            }
        }
    }

    public long hashAt(PackedDna dna, int position) {
        return Mixer.mix(Kmers.canonicalAt(dna, position, k));
    }

    /** Takes a candidate. The caller chooses how {@code place} encodes where it stands. */
    public void keep(long hash, long place) {
        if (count == hashes.length) {
            prune();
            if (count > hashes.length / 2) {
                int capacity = (int) Math.min(Sequence.MAX_LENGTH, 2L * count);
                hashes = Arrays.copyOf(hashes, capacity);
                places = Arrays.copyOf(places, capacity);
            }
        }
        if (hash <= bound) {
            hashes[count] = hash;
            places[count++] = place;
        }
    }

    /** Drops what is not in the sketch of all candidates so far. The methods below then describe that sketch. */
    public void prune() {
        long[] sorted = Arrays.copyOf(hashes, count);
        Arrays.sort(sorted);
        distinct = 0;
        for (int i = 0; i < count && distinct < size; i++) {
            if ((i == 0 || sorted[i] != sorted[i - 1]) && ++distinct == size) {
                bound = sorted[i];
            }
        }
        int kept = 0;
        for (int i = 0; i < count; i++) {
            if (hashes[i] <= bound) {
                hashes[kept] = hashes[i];
                places[kept++] = places[i];
            }
        }
        count = kept;
    }

    /** The number of different k-mers: the size, unless the input has fewer. */
    public int distinct() {
        return distinct;
    }

    /** Whether a k-mer of the input with this hash is in the sketch. */
    public boolean admits(long hash) {
        return hash <= bound;
    }

    /** Visits in the order of {@link #keep}. */
    public void forEach(Visitor visitor) {
        for (int i = 0; i < count; i++) {
            visitor.visit(hashes[i], places[i]);
        }
    }
}
