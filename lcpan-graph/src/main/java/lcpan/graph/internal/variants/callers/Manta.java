package lcpan.graph.internal.variants.callers;

import org.jspecify.annotations.Nullable;

/**
 * The {@code <INS>} of Manta replaces the bases up to END, though its SVLEN is the length of SVINSSEQ. The structural
 * variant caller of DRAGEN is built on Manta.
 */
record Manta(String name) implements Caller {
    @Override
    public @Nullable Caller ifNamedBy(String source) {
        if (source.startsWith("dragen")) {
            return new Manta("DRAGEN");
        }
        return source.startsWith("generatesvcandidates") || source.startsWith("manta") ? new Manta("Manta") : null;
    }

    @Override
    public Reading read(StructuralAllele allele) {
        return allele.isInsertionWithRange() ? Reading.REPLACES_TO_END : Reading.STANDARD;
    }

    @Override
    public boolean mayMeanOtherwise(StructuralAllele allele) {
        return (allele.idStartsWith("Manta") || allele.idStartsWith("DRAGEN:")) && allele.isInsertionWithRange();
    }
}
