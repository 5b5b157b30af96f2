package lcpan.core;

/** The rule that made a range of symbols a core. */
public enum Rule {
    /** A local minimum and its two neighbours. */
    LMIN,
    /** A local maximum and its two neighbours, neither of which is a local minimum. */
    LMAX,
    /** A repeat of one symbol, and the symbol on each side. */
    RINT,
    /** A rising or falling range that the other rules leave uncovered, and the symbol on each side. */
    SSEQ
}
