package lcpan.graph.internal.variants.callers;

import lcpan.graph.internal.variants.vcf.InfoKey;
import org.jspecify.annotations.Nullable;

/**
 * Graphtyper puts new bases in SEQ whatever the symbol: it calls an insertion {@code <DUP>} if it is like the bases
 * beside it. ORSTART marks a record of which only one junction is known.
 */
record Graphtyper() implements Caller {
    @Override
    public String name() {
        return "Graphtyper";
    }

    @Override
    public @Nullable Caller ifNamedBy(String source) {
        return source.startsWith("graphtyper") ? this : null;
    }

    @Override
    public Reading read(StructuralAllele allele) {
        boolean duplication = allele.isSymbol("DUP");
        if ((duplication || allele.isSymbol("DEL")) && allele.has(InfoKey.SEQ)) {
            return duplication ? Reading.INSERTS_SEQ : Reading.SEQ_REPLACES_TO_END;
        }
        if ((duplication || allele.isSymbol("INV")) && allele.number(InfoKey.ORSTART) >= 0) {
            return !duplication && allele.number(InfoKey.END) == allele.pos()
                    ? Reading.FROM_ORSTART_TO_POS
                    : Reading.NO_EDIT;
        }
        return Reading.STANDARD;
    }

    /** A SEQ that is just as long as a deletion is the deleted bases, as other callers write them. */
    @Override
    public boolean mayMeanOtherwise(StructuralAllele allele) {
        Reading reading = read(allele);
        return reading == Reading.SEQ_REPLACES_TO_END
                ? allele.length(InfoKey.SEQ) != allele.number(InfoKey.END) - allele.pos()
                : reading != Reading.STANDARD;
    }
}
