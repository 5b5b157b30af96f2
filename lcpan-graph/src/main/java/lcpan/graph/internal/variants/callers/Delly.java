package lcpan.graph.internal.variants.callers;

import lcpan.graph.internal.variants.vcf.InfoKey;
import org.jspecify.annotations.Nullable;

/**
 * In a symbolic record of Delly, POS and END are the two bases that a junction joins. INFO CT says at which side each
 * is joined: 3to5 joins the right of POS to the left of END, as a deletion does.
 */
record Delly() implements Caller {
    @Override
    public String name() {
        return "Delly";
    }

    @Override
    public @Nullable Caller ifNamedBy(String source) {
        return source.startsWith("delly") ? this : null;
    }

    @Override
    public boolean ownsHeaderLine(String line) {
        return line.startsWith("##INFO=<ID=CT,") && line.contains("Paired-end signature induced connection type");
    }

    @Override
    public Reading read(StructuralAllele allele) {
        if (allele.isSymbol("DEL") && allele.startsWith(InfoKey.CONNECTION_TYPE, "3to5")) {
            return Reading.BEFORE_END;
        }
        if (allele.isSymbol("DUP") && allele.startsWith(InfoKey.CONNECTION_TYPE, "5to3")) {
            return Reading.FROM_POS;
        }
        return allele.isSymbol("INV") && allele.startsWith(InfoKey.CONNECTION_TYPE, "5to5")
                ? Reading.FROM_POS_BEFORE_END
                : Reading.STANDARD;
    }

    @Override
    public boolean mayMeanOtherwise(StructuralAllele allele) {
        return read(allele) != Reading.STANDARD;
    }
}
