package lcpan.graph.internal.variants.records;

/** What an ALT allele asks for, as far as that can be told without the reference. */
public enum AlleleKind {
    /** A known range is replaced by a known sequence. Either may be empty. */
    REPLACEMENT,

    /** The allele gives no edit, for a known reason. */
    SKIPPED,

    /**
     * A range stands some number of times, with a sequence at the new junction. No copy is a deletion, and two copies
     * are a tandem duplication.
     */
    COPIES,

    /** A range is replaced by a sequence of repeats. The bases that both share are still to be trimmed. */
    REPEATS,

    INVERSION,

    /** A breakend that jumps along its strand: like {@link #COPIES}, with no copy or with two. */
    JUMP,

    /** A breakend {@code t]p]}, which leads into an inversion if the junction that leads out is there too. */
    INVERSION_ENTRY,

    /** A breakend {@code [p[t}, which leads out of an inversion. */
    INVERSION_EXIT
}
