package lcpan.cli.graph;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import lcpan.cli.shell.Json;
import lcpan.core.internal.io.text.MessageText;
import lcpan.graph.SkipReason;
import lcpan.graph.internal.pipeline.driver.BuildReport;
import lcpan.graph.internal.pipeline.edit.AlleleTally;
import lcpan.graph.internal.pipeline.haplotype.CallTally;

/** A build's counts, for people and as JSON. */
final class BuildSummary {
    private final BuildReport report;
    private final AlleleTally alleles;
    private final double seconds;

    BuildSummary(BuildReport report, long startNanos) {
        this.report = report;
        this.alleles = report.alleles();
        this.seconds = Math.round((System.nanoTime() - startNanos) / 1e7) / 100.0;
    }

    boolean lacksSamplePaths() {
        return report.calls() != null && report.calls().paths() == 0;
    }

    List<String> lines() {
        List<String> lines = new ArrayList<>();
        lines.add("reference  " + MessageText.count(report.contigs(), "contig") + ", "
                + MessageText.count(report.bases(), "base"));
        lines.add("variants   " + MessageText.count(alleles.records(), "record") + ", "
                + MessageText.count(alleles.used()) + " of "
                + MessageText.count(alleles.alleles(), "allele") + " used, as "
                + MessageText.count(report.edits(), "distinct edit"));
        for (Map.Entry<SkipReason, AlleleTally.Skipped> skipped :
                alleles.skipped().entrySet()) {
            lines.add("  skipped  " + MessageText.count(skipped.getValue().count()) + ": "
                    + skipped.getKey().description() + " (as at "
                    + skipped.getValue().firstPlace() + ")");
        }
        CallTally calls = report.calls();
        if (calls != null) {
            lines.add("samples    " + MessageText.count(calls.paths(), "path") + "; taken as the reference: "
                    + MessageText.count(calls.missing(), "missing allele") + ", "
                    + MessageText.count(calls.overlapping(), "overlapping edit")
                    + ", " + MessageText.count(calls.skipped(), "skipped allele")
                    + (calls.emptyPaths() == 0
                            ? ""
                            : "; " + MessageText.count(calls.emptyPaths(), "path") + " wholly deleted"));
        }
        lines.add("graph      " + MessageText.count(report.segments(), "segment") + ", "
                + MessageText.count(report.links(), "link"));
        addNotes(lines);
        lines.add("time       " + seconds + " s");
        return lines;
    }

    private void addNotes(List<String> lines) {
        if (report.ambiguousLetters() > 0) {
            lines.add("note       " + MessageText.count(report.ambiguousLetters(), "IUPAC base") + " turned into N");
        }
        if (!report.aliases().isEmpty()) {
            Map.Entry<String, String> first =
                    report.aliases().entrySet().iterator().next();
            int more = report.aliases().size() - 1;
            lines.add("note       the VCF's " + MessageText.quoted(first.getKey()) + " was taken as the FASTA's "
                    + MessageText.quoted(first.getValue())
                    + (more == 0 ? "" : ", and " + MessageText.count(more) + " more likewise"));
        }
        if (report.pathNamedLikeSegment() != null) {
            lines.add("note       the path '" + report.pathNamedLikeSegment() + "' is named like a segment, which gfapy"
                    + " refuses. --ref-sample NAME avoids that");
        }
    }

    String json() {
        Map<String, Object> skipped = new LinkedHashMap<>();
        alleles.skipped()
                .forEach((reason, counted) -> skipped.put(
                        reason.key(),
                        new TreeMap<>(Map.of("count", counted.count(), "example", counted.firstPlace()))));
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("contigs", report.contigs());
        fields.put("bases", report.bases());
        fields.put("records", alleles.records());
        fields.put("alleles", alleles.alleles());
        fields.put("alleles_used", alleles.used());
        fields.put("alleles_skipped", skipped);
        fields.put("edits", report.edits());
        fields.put("segments", report.segments());
        fields.put("links", report.links());
        fields.put("bases_turned_into_n", report.ambiguousLetters());
        fields.put("contig_aliases", report.aliases());
        CallTally calls = report.calls();
        if (calls != null) {
            fields.put("sample_paths", calls.paths());
            fields.put("sample_paths_wholly_deleted", calls.emptyPaths());
            fields.put("calls_missing", calls.missing());
            fields.put("calls_overlapping", calls.overlapping());
            fields.put("calls_of_skipped_alleles", calls.skipped());
        }
        fields.put("seconds", seconds);
        return Json.of(fields);
    }
}
