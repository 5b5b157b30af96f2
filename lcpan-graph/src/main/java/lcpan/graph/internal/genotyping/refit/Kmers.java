package lcpan.graph.internal.genotyping.refit;

import java.math.BigInteger;
import java.util.Arrays;
import lcpan.graph.internal.genotyping.evidence.Excerpts;

/**
 * The hashes of the k-mers that end at one place in a sequence, one for each of {@link #LENGTHS}. They are polynomials
 * that roll from base to base, and both strands give one key.
 */
final class Kmers {
    static final int[] LENGTHS =
            Excerpts.KMER_LENGTHS.stream().mapToInt(length -> length).toArray();

    /** A change of one base changes the k-mers that reach so far to each side. */
    static final int REACH = LENGTHS[LENGTHS.length - 1] - 1;

    private static final long BASE = 0x9E3779B97F4A7C15L;
    private static final long[] HIGHEST_POWERS =
            Arrays.stream(LENGTHS).mapToLong(length -> power(length - 1)).toArray();

    /** Multiplying by this undoes a multiplication by {@link #BASE}, modulo 2^64. */
    private static final long INVERSE = power(-1);

    /** For each length, the hash of the forward strand and then that of the backward one. */
    private final long[] hashes;

    Kmers() {
        hashes = new long[2 * LENGTHS.length];
    }

    Kmers(Kmers other) {
        hashes = other.hashes.clone();
    }

    private static long power(int exponent) {
        return BigInteger.valueOf(BASE)
                .modPow(BigInteger.valueOf(exponent), BigInteger.ONE.shiftLeft(Long.SIZE))
                .longValue();
    }

    /**
     * Takes in {@code bases[at]}. The hashes began at {@code from}. Returns how many lengths now have a whole k-mer.
     */
    int roll(byte[] bases, int from, int at) {
        int whole = 0;
        for (int size = 0; size < LENGTHS.length; size++) {
            long forward = hashes[2 * size];
            long backward = hashes[2 * size + 1];
            if (at - from >= LENGTHS[size]) {
                forward -= (1 + bases[at - LENGTHS[size]]) * HIGHEST_POWERS[size];
                backward -= 4 - bases[at - LENGTHS[size]];
            }
            hashes[2 * size] = forward * BASE + 1 + bases[at];
            hashes[2 * size + 1] = backward * INVERSE + (4 - bases[at]) * HIGHEST_POWERS[size];
            whole += at - from >= LENGTHS[size] - 1 ? 1 : 0;
        }
        return whole;
    }

    /** The key of the k-mer whose length is {@code LENGTHS[size]}. */
    long key(int size) {
        return Math.min(hashes[2 * size], hashes[2 * size + 1]) | 1;
    }
}
