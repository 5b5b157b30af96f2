package lcpan.graph.internal.variants.alleles;

import java.util.Arrays;
import lcpan.graph.internal.variants.genotypes.AlleleCounts;
import lcpan.graph.internal.variants.genotypes.SampleColumns;
import lcpan.graph.internal.variants.records.FrequencySource;
import lcpan.graph.internal.variants.records.RecordWriter;
import lcpan.graph.internal.variants.vcf.InfoKey;
import lcpan.graph.internal.variants.vcf.InfoValue;
import lcpan.graph.internal.variants.vcf.VcfLine;
import org.jspecify.annotations.Nullable;

/**
 * Reads how common each ALT allele is, from the first of these that tells it:
 *
 * <ol>
 *   <li>the INFO key that the user has named
 *   <li>a count of enough haplotypes: among the chosen samples, else AC and AN
 *   <li>AF
 *   <li>AC and AN, however few
 * </ol>
 *
 * A record with none of them has the frequencies among all the file's genotypes, or else 0.
 */
public final class AlleleFrequencies {
    private static final float UNKNOWN = -1;

    private final VcfLine line;
    private final InfoValue info;
    private final @Nullable InfoKey chosenKey;
    private final @Nullable SampleColumns chosenSamples;
    private final AlleleCounts counts = new AlleleCounts();

    /** By ALT of the current record. */
    private float[] frequencies = {};

    private int altCount;
    private int unknown;

    /** The first source that told of any ALT. */
    private FrequencySource source = FrequencySource.NONE;

    public AlleleFrequencies(VcfLine line, @Nullable InfoKey chosenKey, @Nullable SampleColumns chosenSamples) {
        this.line = line;
        this.chosenKey = chosenKey;
        this.chosenSamples = chosenSamples;
        info = new InfoValue(line);
    }

    /** Adds one frequency, from 0 to 1, for each of the current record's ALTs. */
    public void parse(int alts, RecordWriter out) {
        altCount = alts;
        unknown = alts;
        source = FrequencySource.NONE;
        if (frequencies.length < alts) {
            frequencies = new float[alts];
        }
        Arrays.fill(frequencies, 0, alts, UNKNOWN);
        takeInOrder();
        for (int alt = 0; alt < alts; alt++) {
            out.addFrequency(Math.max(0, frequencies[alt]), source);
        }
    }

    private void takeInOrder() {
        if (chosenKey != null && info.find(chosenKey)) {
            info.keepFirstStudy();
            takeList(FrequencySource.KEY, 1);
        }
        if (unknown > 0 && chosenSamples != null) {
            takeCalls(FrequencySource.SAMPLES, chosenSamples, AlleleCounts.TRUSTED_HAPLOTYPES);
        }
        long alleleNumber = unknown > 0 && info.find(InfoKey.ALLELE_NUMBER) ? info.number() : 0;
        if (alleleNumber >= AlleleCounts.TRUSTED_HAPLOTYPES && info.find(InfoKey.ALLELE_COUNT)) {
            takeList(FrequencySource.AC_AN, alleleNumber);
        }
        if (unknown > 0 && info.find(InfoKey.ALLELE_FREQUENCY)) {
            takeList(FrequencySource.AF, 1);
        }
        if (unknown > 0 && alleleNumber > 0 && info.find(InfoKey.ALLELE_COUNT)) {
            takeList(FrequencySource.AC_AN, alleleNumber);
        }
        if (source == FrequencySource.NONE) {
            takeAllGenotypes();
        }
    }

    private void takeAllGenotypes() {
        if (!info.findItem(InfoKey.GENOTYPE_COUNTS, 0)) {
            takeCalls(FrequencySource.GENOTYPES, null, 1);
        } else if (info.number() > 0) {
            takeList(FrequencySource.GENOTYPES, info.number());
        }
    }

    /** Takes the rest of the list that was found, with each item divided by {@code total}. */
    private void takeList(FrequencySource from, long total) {
        if (info.itemsLeft() == altCount + 1) {
            // The list starts with REF's value, as dbSNP's CAF does.
            info.nextItem();
        }
        for (int alt = 0; alt < altCount && info.nextItem(); alt++) {
            double frequency = info.decimal() / total;
            // A key with values above 1 is a count or a percentage, and would put every allele on every path.
            if (frequency >= 0 && (frequency <= 1 || from != FrequencySource.KEY)) {
                take(from, alt, frequency);
            }
        }
    }

    private void takeCalls(FrequencySource from, @Nullable SampleColumns samples, int leastHaplotypes) {
        counts.reset(altCount);
        counts.addCalls(line, samples);
        long haplotypes = counts.haplotypes();
        for (int alt = 0; alt < altCount && haplotypes >= leastHaplotypes; alt++) {
            take(from, alt, (double) counts.carriers(alt) / haplotypes);
        }
    }

    private void take(FrequencySource from, int alt, double frequency) {
        if (frequencies[alt] == UNKNOWN) {
            frequencies[alt] = (float) Math.min(1, frequency);
            unknown--;
            source = source == FrequencySource.NONE ? from : source;
        }
    }
}
