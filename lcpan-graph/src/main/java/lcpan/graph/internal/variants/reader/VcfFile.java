package lcpan.graph.internal.variants.reader;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import lcpan.core.internal.io.input.Input;
import lcpan.core.internal.sequence.PackedDna;
import lcpan.graph.internal.settings.Settings;
import lcpan.graph.internal.variants.alleles.AlleleRules;
import lcpan.graph.internal.variants.callers.Dialect;
import lcpan.graph.internal.variants.genotypes.SampleColumns;
import lcpan.graph.internal.variants.records.Route;
import lcpan.graph.internal.variants.spill.SpillStore;
import lcpan.graph.internal.variants.vcf.VcfHeader;
import org.jspecify.annotations.Nullable;

/**
 * What every block of one file is scanned with.
 *
 * @param insertions sequences for {@code <INS>} alleles, by record ID
 * @param samples null if no genotype of this file is wanted
 * @param routing where the records of a contig go, by its name in the VCF
 */
record VcfFile(
        Input input,
        VcfHeader header,
        Dialect dialect,
        Settings settings,
        Map<String, PackedDna> insertions,
        @Nullable SampleColumns samples,
        Function<String, List<Route>> routing,
        SpillStore store) {
    AlleleRules alleleRules() {
        return new AlleleRules(settings, insertions, header.isFromVersion44(), dialect);
    }
}
