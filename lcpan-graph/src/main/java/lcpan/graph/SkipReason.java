package lcpan.graph;

import java.util.Locale;

/** Why an ALT allele is not in the graph. The names, in lower case, appear in reports. */
public enum SkipReason {
    FILTERED("FILTER is not PASS"),
    NO_ALT("ALT is '.'"),
    SAME_AS_REF("ALT equals REF"),
    SPANNING_DELETION("'*', which another record's deletion covers"),
    BREAKEND("breakend"),
    UNSUPPORTED_SYMBOL("symbolic allele that spells no edit"),
    NO_SEQUENCE("<INS> with no sequence in INFO or in GraphBuilder.insertions"),
    NO_END("no END or SVLEN within the contig"),
    DUPLICATION_TOO_LONG("duplication of more than 1 Mb"),
    OUTSIDE_CONTIG("outside its contig"),
    OUTSIDE_REGION("not wholly inside the region"),
    MASKED("reaches into a run of N"),
    REF_MISMATCH("REF differs from the FASTA"),
    UNKNOWN_CONTIG("contig not in the FASTA");

    private final String description;

    SkipReason(String description) {
        this.description = description;
    }

    public String description() {
        return description;
    }

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
