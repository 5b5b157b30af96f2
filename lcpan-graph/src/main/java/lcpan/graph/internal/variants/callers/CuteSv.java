package lcpan.graph.internal.variants.callers;

import lcpan.graph.internal.variants.vcf.InfoKey;
import org.jspecify.annotations.Nullable;

/**
 * The POS and END of a duplication or an inversion by cuteSV are one too high.
 *
 * @param from214 whether it is version 2.1.4 or later, which has them right for an inversion with {@code STRAND=++}
 */
record CuteSv(boolean from214) implements Caller {
    @Override
    public String name() {
        return from214 ? "cuteSV 2.1.4+" : "cuteSV";
    }

    /** It writes for example {@code cuteSV-2.1.3}. */
    @Override
    public @Nullable Caller ifNamedBy(String source) {
        if (!source.startsWith("cutesv")) {
            return null;
        }
        return new CuteSv(source.matches("\\D+(2\\.1\\.([4-9]|\\d\\d)|2\\.([2-9]|\\d\\d)|[3-9]\\.).*"));
    }

    @Override
    public Reading read(StructuralAllele allele) {
        boolean tooHigh = allele.isSymbol("DUP")
                || (allele.isSymbol("INV") && !(from214 && allele.startsWith(InfoKey.STRAND, "++")));
        return tooHigh ? Reading.FROM_POS_BEFORE_END : Reading.STANDARD;
    }

    @Override
    public boolean mayMeanOtherwise(StructuralAllele allele) {
        return allele.idStartsWith("cuteSV.") && read(allele) != Reading.STANDARD;
    }
}
