package lcpan.graph.internal.variants.records;

/** What a record is to one of the ranges that are built. A record has one home at most, so it is counted once. */
public enum RecordRole {
    /** This is the first range that the record reaches into. It counts the alleles that no range holds. */
    HOME,

    /** Another range is the record's home. This one takes only the alleles that it holds. */
    GUEST,

    /**
     * The record reaches into no range, but lies beside this one. Its allele may still be held here: a deletion starts
     * after its padding base, for example.
     */
    NEIGHBOUR
}
