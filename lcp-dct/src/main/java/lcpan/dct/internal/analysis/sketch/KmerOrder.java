package lcpan.dct.internal.analysis.sketch;

import lcpan.dct.internal.analysis.count.Mixer;

/** Which of two k-mers is the smaller. */
public enum KmerOrder {
    /** K-mers compare as words in a dictionary do. */
    LEXICOGRAPHIC,
    /** K-mers compare by their hashes. */
    HASH;

    long rank(long kmer) {
        return this == HASH ? Mixer.mix(kmer) : kmer;
    }
}
