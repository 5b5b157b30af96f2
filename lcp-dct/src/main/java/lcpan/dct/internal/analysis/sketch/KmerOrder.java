package lcpan.dct.internal.analysis.sketch;

import lcpan.dct.internal.analysis.count.Mixer;

/** Which of two k-mers is the smaller. */
public enum KmerOrder {
    /** As in a dictionary. */
    LEXICOGRAPHIC,
    /** By a hash. */
    HASH;

    long rank(long kmer) {
        return this == HASH ? Mixer.mix(kmer) : kmer;
    }
}
