package lcpan.graph.internal.settings;

import lcpan.core.internal.io.text.Message;
import lcpan.graph.SkipReason;

/** How the summary and the warnings word each {@link SkipReason}. Some phrases name the setting that would help. */
public final class SkipPhrases {
    private SkipPhrases() {}

    public static Message of(SkipReason reason) {
        return switch (reason) {
            case FILTERED -> Message.of("FILTER is not PASS");
            case NO_ALT -> Message.of("ALT is '.'");
            case SAME_AS_REF -> Message.of("ALT equals REF");
            case SPANNING_DELETION -> Message.of("'*', which another record's deletion covers");
            case BREAKEND ->
                Message.of("breakend; ", Settings.BREAKENDS, " builds those of simple events within a contig");
            case UNSUPPORTED_SYMBOL -> Message.of("symbolic allele that spells no edit");
            case NO_SEQUENCE -> Message.of("<INS> with no sequence in INFO or in ", Settings.INSERTIONS);
            case NO_END -> Message.of("no END or SVLEN within the contig");
            case DUPLICATION_TOO_LONG -> Message.of("duplication of more than 1 Mb");
            case OUTSIDE_CONTIG -> Message.of("outside its contig");
            case OUTSIDE_REGION -> Message.of("not wholly inside the region");
            case MASKED -> Message.of("reaches into a run of N");
            case REF_MISMATCH -> Message.of("REF differs from the FASTA");
            case UNKNOWN_CONTIG -> Message.of("contig not in the FASTA");
        };
    }
}
