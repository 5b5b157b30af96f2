package lcpan.graph;

import java.util.Locale;
import lcpan.graph.internal.settings.SkipPhrases;

/** Why an ALT allele is not in the graph. */
public enum SkipReason {
    /** Its record's FILTER is neither PASS nor missing, and {@link GraphBuilder#passOnly} is set. */
    FILTERED,

    /** It is {@code .}, which stands for no allele. */
    NO_ALT,

    /** It spells the reference. */
    SAME_AS_REF,

    /** It is {@code *} or starts with it, which means that another record's deletion covers the position. */
    SPANNING_DELETION,

    /**
     * It is a breakend. With {@link GraphBuilder#breakends}, it is one that gives no deletion, insertion, tandem
     * duplication or inversion within its contig.
     */
    BREAKEND,

    /** It is a symbol that does not say which bases stand where, such as {@code <NON_REF>} or {@code <DUP:INT>}. */
    UNSUPPORTED_SYMBOL,

    /** It inserts bases that neither INFO nor {@link GraphBuilder#insertions} spells in full. */
    NO_SEQUENCE,

    /** It is symbolic or a breakend, and has no end that is past its start and within the contig. */
    NO_END,

    /** Its copies or repeats have more than 1,000,000 bases. */
    DUPLICATION_TOO_LONG,

    /** It changes bases beyond an end of its contig. */
    OUTSIDE_CONTIG,

    /** Its record reaches into a range of {@link GraphBuilder#addRegion}, but no one range holds all of the allele. */
    OUTSIDE_REGION,

    /** It reaches into N, and {@link GraphBuilder#skipMasked} is set. */
    MASKED,

    /** Its REF differs from the FASTA, and {@link GraphBuilder#skipMismatches} is set or Sniffles 1 wrote it. */
    REF_MISMATCH,

    /** Its record's contig is not in the FASTA. */
    UNKNOWN_CONTIG;

    /** {@return a short phrase for people, as the summary of a build prints it} */
    public String description() {
        return SkipPhrases.of(this).toString();
    }

    /** {@return the name in lower case, as reports and the list of skipped alleles have it} */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
