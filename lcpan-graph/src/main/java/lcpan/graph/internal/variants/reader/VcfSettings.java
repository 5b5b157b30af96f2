package lcpan.graph.internal.variants.reader;

import java.util.Map;
import lcpan.core.internal.sequence.PackedDna;

/**
 * How VCFs are read.
 *
 * @param passOnly whether to skip records whose FILTER is neither PASS nor missing
 * @param breakends whether breakends give edits
 * @param useHtsjdk whether htsjdk validates and decodes each line first
 * @param keepText whether to keep each allele's ID, REF and ALT, for a list of those skipped
 * @param keepFrequencies whether to keep each allele's frequency
 * @param acceptUnphased whether an unphased heterozygous call is taken in the order written
 * @param insertions sequences for {@code <INS>} alleles, by record ID
 */
public record VcfSettings(
        boolean passOnly,
        boolean breakends,
        boolean useHtsjdk,
        boolean keepText,
        boolean keepFrequencies,
        boolean acceptUnphased,
        Map<String, PackedDna> insertions) {
    /** Settings that build no breakends and keep no frequencies. */
    public VcfSettings(
            boolean passOnly,
            boolean useHtsjdk,
            boolean keepText,
            boolean acceptUnphased,
            Map<String, PackedDna> insertions) {
        this(passOnly, false, useHtsjdk, keepText, false, acceptUnphased, insertions);
    }
}
