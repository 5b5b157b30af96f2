package lcpan.graph.internal.variants.records;

/** What is unusual about a record, and must be checked against the reference or warned of. */
public enum Caveat {
    NONE,

    /** REF, and the deletion of it, may also start one base after POS. */
    REF_MAY_FOLLOW_POS,

    /** The same, but a REF that matches at neither place is the caller's known fault, and no error. */
    REF_MAY_LIE_ELSEWHERE,

    /**
     * REF is N, and the first base of ALT was taken for a padding base. That base is stored in place of REF. If the
     * reference has another, the caller may have meant it to be inserted.
     */
    TAKEN_AS_PADDED,

    /** The reverse: the base was taken to be inserted. If the reference has it, it may be a padding base. */
    TAKEN_AS_UNPADDED,

    /** An inversion is built without the bases at its junction. */
    JUNCTION_BASES_LOST
}
