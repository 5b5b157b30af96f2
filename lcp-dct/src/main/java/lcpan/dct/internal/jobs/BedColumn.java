package lcpan.dct.internal.jobs;

/** The columns that may follow a core's label, in this order. */
public enum BedColumn {
    RULE,
    BITSTREAM,
    SEQUENCE
}
