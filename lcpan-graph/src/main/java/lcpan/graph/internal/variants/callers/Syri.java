package lcpan.graph.internal.variants.callers;

import lcpan.graph.internal.variants.vcf.InfoKey;
import org.jspecify.annotations.Nullable;

/** SyRI puts POS on the first base of an inversion. Its deletions and insertions have their padding base. */
record Syri() implements Caller {
    @Override
    public String name() {
        return "SyRI";
    }

    @Override
    public @Nullable Caller ifNamedBy(String source) {
        return source.startsWith("syri") ? this : null;
    }

    @Override
    public Reading read(StructuralAllele allele) {
        return allele.isSymbol("INV") ? Reading.FROM_POS : Reading.STANDARD;
    }

    @Override
    public boolean mayMeanOtherwise(StructuralAllele allele) {
        return allele.isSymbol("INV") && (allele.has(InfoKey.QUERY_CONTIG) || allele.has(InfoKey.DUP_TYPE));
    }
}
