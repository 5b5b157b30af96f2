package lcpan.graph;

import lcpan.graph.internal.genotyping.driver.Genotyping;

/** What a {@link Genotyper} made of one sample: its GAF lines by outcome, its depth, and its calls by kind. */
public final class SampleSummary {
    private final Genotyping.SampleReport report;

    SampleSummary(Genotyping.SampleReport report) {
        this.report = report;
    }

    /** The sample's name. */
    public String name() {
        return report.name();
    }

    /** The alignments that were used. */
    public long usedAlignments() {
        return report.alignments().used;
    }

    /** The lines of reads that the mapper did not align. */
    public long unalignedReads() {
        return report.alignments().unaligned;
    }

    /** The alignments that are marked as secondary. */
    public long secondaryAlignments() {
        return report.alignments().secondary;
    }

    /** The alignments below {@link Genotyper#minMapq}. */
    public long lowQualityAlignments() {
        return report.alignments().lowQuality;
    }

    /** The mean number of reads at a base of the reference that has any. Mates that overlap count once. */
    public double meanDepth() {
        return report.meanDepth();
    }

    /** The records at which every haplotype is 0. */
    public long referenceCalls() {
        return report.calls().reference;
    }

    /** The records at which the haplotypes differ. */
    public long heterozygousCalls() {
        return report.calls().heterozygous;
    }

    /** The records at which every haplotype has the same ALT. */
    public long homozygousAltCalls() {
        return report.calls().homozygousAlt;
    }

    /** The records without a genotype, since no read tells or the graph has none of their alleles. */
    public long missingCalls() {
        return report.calls().missing;
    }
}
