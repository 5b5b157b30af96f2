package lcpan.graph.internal.variants.callers;

import org.jspecify.annotations.Nullable;

/** SVIM and SVIM-asm put POS on the first base of an inversion or a duplication. */
record Svim() implements Caller {
    @Override
    public String name() {
        return "SVIM";
    }

    /** The program svimmer only merges the calls of others. */
    @Override
    public @Nullable Caller ifNamedBy(String source) {
        return source.startsWith("svim") && !source.startsWith("svimmer") ? this : null;
    }

    @Override
    public Reading read(StructuralAllele allele) {
        return allele.isSymbol("INV") || allele.isSymbol("DUP") ? Reading.FROM_POS : Reading.STANDARD;
    }

    @Override
    public boolean mayMeanOtherwise(StructuralAllele allele) {
        return (allele.idStartsWith("svim.") || allele.idStartsWith("svim_asm.")) && read(allele) != Reading.STANDARD;
    }
}
