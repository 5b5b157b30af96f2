package lcpan.dct.internal.parse;

/** What a parse works out for every core. Positions, rules and bitstreams are always there, but made on demand. */
public enum Detail {
    /** Only which symbol ends each core. */
    ENDS,
    /** The same, and the sink need not be given the levels below the top. */
    TOP_ENDS,
    /** Labels too, which takes about twice as long. */
    LABELS
}
