package lcpan.graph.internal.variants.callers;

import lcpan.graph.internal.variants.vcf.InfoKey;
import org.jspecify.annotations.Nullable;

/**
 * Sniffles writes N for the REF of an insertion and, in older versions, for the ALT of a deletion. The other allele
 * then has no padding base, even where SVLEN is one less than its length.
 *
 * @param version1 whether it is version 1, which takes a deleted REF from one read, and POS from all
 * @param oneTooHigh whether POS and END are one too high, as in versions 2.0 to 2.2
 */
record Sniffles(boolean version1, boolean oneTooHigh) implements Caller {
    private static final String NAME = "sniffles";
    private static final String ID_OF_VERSION_2 = "Sniffles2.";

    @Override
    public String name() {
        return version1 ? "Sniffles 1" : oneTooHigh ? "Sniffles 2.0-2.2" : "Sniffles 2.3+";
    }

    /** Version 1 writes {@code Sniffles}, and version 2 for example {@code Sniffles2_2.0.7}. */
    @Override
    public @Nullable Caller ifNamedBy(String source) {
        if (!source.startsWith(NAME)) {
            return null;
        }
        String version = source.substring(NAME.length()).replaceFirst("^(2_)?[-_ v]*", "");
        return new Sniffles(!version.startsWith("2"), version.matches("2\\.[012](\\D.*)?"));
    }

    @Override
    public Reading read(StructuralAllele allele) {
        if (allele.isPlaceholder("DEL")) {
            // Versions 2.0 to 2.2 start REF at POS, so it needs no shift.
            return version1 ? Reading.UNPADDED_NEAR_POS : Reading.UNPADDED;
        }
        if (oneTooHigh) {
            return Reading.FROM_POS_BEFORE_END;
        }
        return allele.isSymbolic() ? Reading.STANDARD : Reading.UNPADDED;
    }

    /** A user who names no version may well mean version 2. */
    @Override
    public boolean disowns(StructuralAllele allele) {
        return version1 && allele.idStartsWith(ID_OF_VERSION_2);
    }

    /** An ID of version 2 does not tell whether POS is one too high. */
    @Override
    public boolean mayMeanOtherwise(StructuralAllele allele) {
        return allele.idStartsWith(ID_OF_VERSION_2)
                || (!allele.isSymbolic() && allele.startsWith(InfoKey.SVMETHOD, "Sniffles"));
    }
}
