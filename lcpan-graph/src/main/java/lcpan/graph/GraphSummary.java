package lcpan.graph;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lcpan.graph.internal.pipeline.driver.BuildReport;
import lcpan.graph.internal.pipeline.edit.AlleleTally;

/** The counts of a finished build. */
public final class GraphSummary {
    private final BuildReport report;
    private final List<String> warnings;

    GraphSummary(BuildReport report, List<String> warnings) {
        this.report = report;
        this.warnings = List.copyOf(warnings);
    }

    /** {@return the number of contigs, or of regions if any were chosen} */
    public long contigs() {
        return report.contigs();
    }

    /** {@return the number of their bases} */
    public long bases() {
        return report.bases();
    }

    /** {@return the number of VCF records} */
    public long records() {
        return report.alleles().records();
    }

    /** {@return the number of their ALT alleles} */
    public long alleles() {
        return report.alleles().alleles();
    }

    /** {@return the number of distinct edits that the used alleles come to} */
    public long edits() {
        return report.edits();
    }

    /** {@return the number of segments} */
    public long segments() {
        return report.segments();
    }

    /** {@return the number of links} */
    public long links() {
        return report.links();
    }

    /** {@return the number of ALT alleles that are in the graph} */
    public long usedAlleles() {
        return report.alleles().used();
    }

    /** {@return the number of the other ALT alleles, by the name of each reason that occurred} */
    public Map<String, Long> skippedAlleles() {
        Map<String, Long> counts = new LinkedHashMap<>();
        report.alleles().skipped().forEach((reason, skipped) -> counts.put(reason.key(), skipped.count()));
        return Collections.unmodifiableMap(counts);
    }

    /** {@return the number of ALT alleles that were skipped for a reason} */
    public long skippedAlleles(SkipReason reason) {
        AlleleTally.Skipped skipped = report.alleles().skipped().get(reason);
        return skipped == null ? 0 : skipped.count();
    }

    /** {@return the place of the first allele that was skipped for a reason, as {@code CHROM:POS}} */
    public Optional<String> firstSkipped(SkipReason reason) {
        return Optional.ofNullable(report.alleles().skipped().get(reason)).map(AlleleTally.Skipped::firstPlace);
    }

    /** {@return the number of IUPAC letters in the reference and the alleles that became N} */
    public long basesTurnedIntoN() {
        return report.ambiguousLetters();
    }

    /** {@return the FASTA's name for each contig that a VCF calls by another, such as chr20 for 20} */
    public Map<String, String> contigAliases() {
        return Collections.unmodifiableMap(report.aliases());
    }

    /** {@return the variant caller by whose rules each VCF was read, by the file's name, where one is known} */
    public Map<String, String> callers() {
        return Collections.unmodifiableMap(report.callers());
    }

    /** {@return the number of records that callers mean in different ways, in files whose caller is not known} */
    public long ambiguousRecords() {
        AlleleTally.Doubted doubted = report.alleles().doubts().get(AlleleTally.Doubt.TWO_READINGS);
        return doubted == null ? 0 : doubted.count();
    }

    /** {@return the number of samples' paths} */
    public long samplePaths() {
        return report.samplePaths();
    }

    /** {@return the number of samples' paths that were not written, since the haplotype deletes all of them} */
    public long whollyDeletedPaths() {
        return report.calls().emptyPaths();
    }

    /** {@return the number of the cover's paths, whole and short} */
    public long coverPaths() {
        return report.coverPaths();
    }

    /**
     * {@return the number of records with a used allele, by where the cover has their frequencies from} The names are
     * {@code key}, {@code samples}, {@code ac_an}, {@code af}, {@code genotypes} and {@code none}. Without a cover,
     * there are none.
     */
    public Map<String, Long> frequencySources() {
        Map<String, Long> counts = new LinkedHashMap<>();
        report.alleles().frequencySources().forEach((source, records) -> counts.put(source.key(), records));
        return Collections.unmodifiableMap(counts);
    }

    /** {@return the number of missing alleles in genotypes, which were taken as the reference} */
    public long missingCalls() {
        return report.calls().missing();
    }

    /** {@return the number of edits that were left off a path, since an earlier edit on it overlaps them} */
    public long overlappingCalls() {
        return report.calls().overlapping();
    }

    /** {@return the number of calls of skipped alleles, which were taken as the reference} */
    public long callsOfSkippedAlleles() {
        return report.calls().skipped();
    }

    /** {@return the name of a path that is also a segment's id, which gfapy refuses} */
    public Optional<String> pathNamedLikeSegment() {
        return Optional.ofNullable(report.pathNamedLikeSegment());
    }

    /** {@return the warnings, one line for each kind} */
    public List<String> warnings() {
        return warnings;
    }
}
