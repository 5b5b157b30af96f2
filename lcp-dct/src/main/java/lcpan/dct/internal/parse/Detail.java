package lcpan.dct.internal.parse;

/** How much a parse works out about each core. Less is faster. */
public enum Detail {
    /** Ends, and the start of the first core. */
    ENDS,
    /** Starts, ends, rules and bitstreams. */
    SPANS,
    /** All of that, and labels. */
    LABELS
}
