package lcpan.dct.internal.parse;

/** The special routes of the parse. None changes a result, so tests and benchmarks can leave out each in turn. */
public enum Shortcut {
    /** At level 1 of DNA, a DCT code is looked up by the last four bases of both cores. */
    DNA_ENDINGS,
    /** Above level 1, a DCT code is looked up by the last three symbols of both cores. */
    CODE_ENDINGS,
    /** A DCT code is computed from one word of each bitstream, where that decides it. */
    TAILS,
    /** At level 1 of DNA, a label is looked up by the core's last six bases. */
    DNA_LABELS,
    /** The label of a core with three members is hashed by code for just that length. */
    THREE_MEMBERS
}
