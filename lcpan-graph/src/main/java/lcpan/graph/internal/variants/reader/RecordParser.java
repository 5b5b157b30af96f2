package lcpan.graph.internal.variants.reader;

import lcpan.graph.internal.settings.Settings;
import lcpan.graph.internal.variants.alleles.AlleleFrequencies;
import lcpan.graph.internal.variants.alleles.AlleleParser;
import lcpan.graph.internal.variants.records.RecordRole;
import lcpan.graph.internal.variants.records.RecordWriter;
import lcpan.graph.internal.variants.vcf.InfoKey;
import lcpan.graph.internal.variants.vcf.InfoValue;
import lcpan.graph.internal.variants.vcf.VcfLine;
import org.jspecify.annotations.Nullable;

/** Parses the current line of a block, with all that the settings ask for, into a batch. */
final class RecordParser {
    private final VcfLine line;
    private final boolean passOnly;
    private final AlleleParser alleles;
    private final @Nullable AlleleFrequencies frequencies;
    private final InfoValue level;

    RecordParser(VcfFile file, VcfLine line) {
        this.line = line;
        passOnly = file.settings().get(Settings.PASS_ONLY);
        alleles = new AlleleParser(line, file.alleleRules());
        frequencies = file.settings().get(Settings.KEEP_FREQUENCIES)
                ? new AlleleFrequencies(line, InfoKey.chosenForFrequencies(file.settings()), file.samples())
                : null;
        level = new InfoValue(line);
    }

    void parse(int pos, RecordRole role, RecordWriter writer) {
        boolean filtered = passOnly && line.isFiltered();
        int firstAllele = writer.alleles();
        writer.setRole(role);
        alleles.parse(pos, filtered, writer);
        if (frequencies != null) {
            frequencies.parse(writer.alleles() - firstAllele, writer);
        }
        if (writer.genotypes != null && !filtered) {
            writer.genotypes.add(line, firstAllele, writer.alleles(), role == RecordRole.HOME);
            if (level.find(InfoKey.NESTING_LEVEL) && level.number() >= 0) {
                writer.setLevel(firstAllele, level.number());
            }
        }
    }
}
