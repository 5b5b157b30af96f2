package lcpan.graph.internal.variants.records;

/** Where a spelled record's REF must match the reference, and what follows if it does not. */
public enum RefRule {
    AT_POS,

    /** REF, and the deletion of it, may also start one base after POS. */
    AT_OR_AFTER_POS,

    /** The same, but a REF that matches at neither place is the caller's known fault, and no error. */
    NEAR_POS,

    /**
     * The record's REF is N, and SVLEN made its ALT's first base a padding base. That base stands in for REF. If the
     * reference has another, the caller may have meant it to be inserted.
     */
    SUPPOSED_PADDING
}
