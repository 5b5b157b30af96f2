package lcpan.graph.internal.variants.callers;

/** The ways in which callers mean a structural allele. Positions here are VCF's, from 1. */
public enum Reading {
    /** As VCF says: the allele starts after POS, and END is its last base. */
    STANDARD(0, 0),

    /** POS is the allele's first base. */
    FROM_POS(1, 0),

    /** END is the base after the allele. */
    BEFORE_END(0, 1),

    /** POS is the allele's first base, and END the base after it. An insertion stands before POS. */
    FROM_POS_BEFORE_END(1, 1),

    /** The allele that faces a placeholder N has no padding base, whatever SVLEN says. */
    UNPADDED(0, 0),

    /** Like {@link #UNPADDED}, for deleted bases that were taken from one read and need not lie at POS. */
    UNPADDED_NEAR_POS(0, 0),

    /** The inserted bases replace those after POS, up to END. */
    REPLACES_TO_END(0, 0),

    /** INFO SEQ is inserted after POS, whatever the symbol. */
    INSERTS_SEQ(0, 0),

    /** INFO SEQ replaces the bases after POS, up to END. */
    SEQ_REPLACES_TO_END(0, 0),

    /** The allele starts after INFO ORSTART, and POS is its last base. */
    FROM_ORSTART_TO_POS(0, 0),

    /** The record does not tell which bases a haplotype has. */
    NO_EDIT(0, 0);

    /** How much higher POS and END are than VCF would have them. */
    public final int posExcess;

    public final int endExcess;

    Reading(int posExcess, int endExcess) {
        this.posExcess = posExcess;
        this.endExcess = endExcess;
    }
}
