package lcpan.graph.internal.variants.callers;

import org.jspecify.annotations.Nullable;

/**
 * Any caller whose {@code <CN3>} is three copies in the whole sample. That does not tell how many lie on each
 * haplotype, unless there are none.
 */
record SampleCopyNumbers() implements Caller {
    @Override
    public String name() {
        return "sample-cn";
    }

    @Override
    public @Nullable Caller ifNamedBy(String source) {
        return source.equals(name()) ? this : null;
    }

    @Override
    public Reading read(StructuralAllele allele) {
        return allele.numberAfter("CN") > 0 ? Reading.NO_EDIT : Reading.STANDARD;
    }

    /** Two copies in a sample are no variant, so a record that lists {@code <CN2>} counts by haplotype. */
    @Override
    public boolean mayMeanOtherwise(StructuralAllele allele) {
        return allele.numberAfter("CN") > 0 && !allele.recordHasAlt("<CN2>");
    }
}
