package lcpan.graph.internal.variants.alleles;

import lcpan.graph.internal.variants.records.RecordWriter;
import lcpan.graph.internal.variants.vcf.InfoKey;
import lcpan.graph.internal.variants.vcf.InfoValue;
import lcpan.graph.internal.variants.vcf.VcfLine;

/** Reads how common each ALT allele is: INFO AF, else AC divided by AN, else 0 for unknown. */
public final class AlleleFrequencies {
    private final InfoValue frequencies;
    private final InfoValue counts;

    public AlleleFrequencies(VcfLine line) {
        frequencies = new InfoValue(line);
        counts = new InfoValue(line);
    }

    /** Adds one frequency, from 0 to 1, for each of the current record's ALTs. */
    public void parse(int altCount, RecordWriter out) {
        frequencies.find(InfoKey.ALLELE_FREQUENCY);
        for (int alt = 0; alt < altCount; alt++) {
            double frequency = frequencies.nextItem() ? frequencies.decimal() : -1;
            out.addFrequency((float) Math.min(1, frequency >= 0 ? frequency : fromCounts(alt)));
        }
    }

    private double fromCounts(int alt) {
        long count = counts.findItem(InfoKey.ALLELE_COUNT, alt) ? counts.number() : -1;
        long total = count > 0 && counts.find(InfoKey.ALLELE_NUMBER) ? counts.number() : -1;
        return total > 0 ? (double) count / total : 0;
    }
}
