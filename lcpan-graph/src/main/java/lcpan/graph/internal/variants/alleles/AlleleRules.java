package lcpan.graph.internal.variants.alleles;

import java.util.Map;
import lcpan.core.internal.sequence.PackedDna;

/**
 * What decides the meaning of one file's alleles, beside their own records.
 *
 * @param insertions sequences for {@code <INS>} alleles, by record ID
 * @param breakends whether breakends give edits
 * @param fromVersion44 whether the file is VCF 4.4 or later
 */
public record AlleleRules(Map<String, PackedDna> insertions, boolean breakends, boolean fromVersion44) {
    /** The most bases in an allele that is made of copies or repeats. */
    public static final int LONGEST_COPIED = 1_000_000;
}
