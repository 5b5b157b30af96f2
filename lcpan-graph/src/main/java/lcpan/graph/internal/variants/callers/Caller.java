package lcpan.graph.internal.variants.callers;

import org.jspecify.annotations.Nullable;

/**
 * One variant caller's departures from the VCF specification. Only structural alleles are put to it: the symbolic ones,
 * and those with N as a placeholder.
 */
public interface Caller {
    /** The name that a summary shows. */
    String name();

    /**
     * This caller, in the version that the text names, or null if the text names another caller.
     *
     * @param source the value of a {@code ##source} line or a name that the user gave, in lower case
     */
    @Nullable
    Caller ifNamedBy(String source);

    /** For a caller that writes no {@code ##source}: whether only its files have this line in their header. */
    default boolean ownsHeaderLine(String line) {
        return false;
    }

    Reading read(StructuralAllele allele);

    /** Whether the allele shows that the wrong version was named. */
    default boolean disowns(StructuralAllele allele) {
        return false;
    }

    /**
     * Whether an allele of a file that names no caller looks like one that this caller would mean otherwise than VCF
     * does.
     */
    default boolean mayMeanOtherwise(StructuralAllele allele) {
        return false;
    }
}
