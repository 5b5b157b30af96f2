package lcpan.graph.internal.variants.records;

/** What an ALT allele asks for, as far as that can be told without the reference. */
public enum AlleleKind {
    /** A known range is replaced by a known sequence. Either may be empty. */
    REPLACEMENT,
    DELETION,
    DUPLICATION,
    INVERSION,
    SKIPPED
}
