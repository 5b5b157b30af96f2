package lcpan.graph.internal.variants.callers;

import lcpan.graph.internal.variants.vcf.InfoKey;
import org.jspecify.annotations.Nullable;

/** The {@code <INS>} of INSurVeyor replaces the bases up to END. Only from version 1.1 on does SVLEN show that. */
record Insurveyor() implements Caller {
    @Override
    public String name() {
        return "INSurVeyor";
    }

    @Override
    public @Nullable Caller ifNamedBy(String source) {
        return source.startsWith("insurveyor") ? this : null;
    }

    /** Before version 1.1, the header names no program, and only its own INFO keys tell it. */
    @Override
    public boolean ownsHeaderLine(String line) {
        return line.startsWith("##INSurVeyorVersion=") || line.startsWith("##INFO=<ID=STABLE_DEPTHS,");
    }

    @Override
    public Reading read(StructuralAllele allele) {
        return allele.isInsertionWithRange() ? Reading.REPLACES_TO_END : Reading.STANDARD;
    }

    @Override
    public boolean mayMeanOtherwise(StructuralAllele allele) {
        return allele.isInsertionWithRange()
                && allele.has(InfoKey.SPLIT_READS)
                && allele.number(InfoKey.SVLEN) == allele.length(InfoKey.SVINSSEQ);
    }
}
