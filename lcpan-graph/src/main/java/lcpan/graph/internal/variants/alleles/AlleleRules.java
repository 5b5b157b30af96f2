package lcpan.graph.internal.variants.alleles;

import java.util.Map;
import lcpan.core.internal.sequence.PackedDna;
import lcpan.graph.internal.settings.Settings;
import lcpan.graph.internal.variants.callers.Dialect;

/**
 * What decides the meaning of one file's alleles, beside their own records.
 *
 * @param settings what the user has asked for
 * @param insertions sequences for {@code <INS>} alleles, by record ID
 * @param fromVersion44 whether the file is VCF 4.4 or later
 * @param dialect the rules of the caller that wrote the file
 */
public record AlleleRules(
        Settings settings, Map<String, PackedDna> insertions, boolean fromVersion44, Dialect dialect) {
    /** The most bases in an allele that is made of copies or repeats. */
    public static final int LONGEST_COPIED = 1_000_000;

    public boolean breakends() {
        return settings.get(Settings.BREAKENDS);
    }
}
