package lcpan.dct.internal.analysis.sketch;

import lcpan.core.internal.sequence.PackedDna;

/** K-mers of up to 31 bases as numbers: two bits a base, the first base highest. */
public final class Kmers {
    public static final int LONGEST = 31;

    private Kmers() {}

    static long at(PackedDna dna, int position, int k) {
        return dna.window(position) >>> (Long.SIZE - 2 * k);
    }

    /** The lesser of a k-mer and its reverse complement. */
    static long canonicalAt(PackedDna dna, int position, int k) {
        long bases = dna.window(position);
        return Math.min(bases >>> (Long.SIZE - 2 * k), PackedDna.reverseComplement(bases) & ((1L << (2 * k)) - 1));
    }
}
