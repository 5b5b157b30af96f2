package lcpan.graph.internal.variants.callers;

import org.jspecify.annotations.Nullable;

/**
 * A caller whose records mean what VCF says.
 *
 * @param sourceStart what its {@code ##source} starts with, in lower case
 */
record StandardCaller(String name, String sourceStart) implements Caller {
    @Override
    public @Nullable Caller ifNamedBy(String source) {
        return source.startsWith(sourceStart) ? this : null;
    }

    @Override
    public Reading read(StructuralAllele allele) {
        return Reading.STANDARD;
    }
}
