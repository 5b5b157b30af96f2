package lcpan.graph;

import java.util.Locale;

/** Why an ALT allele is not in the graph. */
public enum SkipReason {
    /** Its record's FILTER is neither PASS nor missing, and {@link GraphBuilder#passOnly} is set. */
    FILTERED("FILTER is not PASS"),

    /** It is {@code .}, which stands for no allele. */
    NO_ALT("ALT is '.'"),

    /** It spells the reference. */
    SAME_AS_REF("ALT equals REF"),

    /** It is {@code *} or starts with it, which means that another record's deletion covers the position. */
    SPANNING_DELETION("'*', which another record's deletion covers"),

    /**
     * It is a breakend. With {@link GraphBuilder#breakends}, it is one that gives no deletion, insertion, tandem
     * duplication or inversion within its contig.
     */
    BREAKEND("breakend; GraphBuilder.breakends builds those of simple events within a contig"),

    /** It is a symbol that does not say which bases stand where, such as {@code <NON_REF>} or {@code <DUP:INT>}. */
    UNSUPPORTED_SYMBOL("symbolic allele that spells no edit"),

    /** It inserts bases that neither INFO nor {@link GraphBuilder#insertions} spells in full. */
    NO_SEQUENCE("<INS> with no sequence in INFO or in GraphBuilder.insertions"),

    /** It is symbolic or a breakend, and has no end that is past its start and within the contig. */
    NO_END("no END or SVLEN within the contig"),

    /** Its copies or repeats have more than 1,000,000 bases. */
    DUPLICATION_TOO_LONG("duplication of more than 1 Mb"),

    /** It changes bases beyond an end of its contig. */
    OUTSIDE_CONTIG("outside its contig"),

    /** Its record reaches into a range of {@link GraphBuilder#addRegion}, but no one range holds all of the allele. */
    OUTSIDE_REGION("not wholly inside the region"),

    /** It reaches into N, and {@link GraphBuilder#skipMasked} is set. */
    MASKED("reaches into a run of N"),

    /** Its record's REF differs from the FASTA, and {@link GraphBuilder#skipMismatches} is set. */
    REF_MISMATCH("REF differs from the FASTA"),

    /** Its record's contig is not in the FASTA. */
    UNKNOWN_CONTIG("contig not in the FASTA");

    private final String description;

    SkipReason(String description) {
        this.description = description;
    }

    /** {@return a short phrase for people, as the summary of a build prints it} */
    public String description() {
        return description;
    }

    /** {@return the name in lower case, as reports and the list of skipped alleles have it} */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
