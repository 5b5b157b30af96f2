package lcpan.cli.graph;

import static lcpan.core.internal.io.text.MessageText.count;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lcpan.cli.shell.Json;
import lcpan.core.internal.io.text.MessageText;
import lcpan.graph.SampleSummary;

/** The counts of a genotyping, for people and as JSON. */
final class GenotypeSummary {
    private final List<SampleSummary> samples;
    private final double seconds;

    GenotypeSummary(List<SampleSummary> samples, long startNanos) {
        this.samples = samples;
        this.seconds = Math.round((System.nanoTime() - startNanos) / 1e7) / 100.0;
    }

    private static double depth(SampleSummary sample) {
        return Math.round(10 * sample.meanDepth()) / 10.0;
    }

    List<String> lines() {
        List<String> lines = new ArrayList<>();
        for (SampleSummary sample : samples) {
            lines.add("sample     " + MessageText.escaped(sample.name()) + ", mean depth " + depth(sample));
            lines.add("  reads    " + count(sample.usedAlignments(), "alignment") + " used; dropped: "
                    + count(sample.unalignedReads()) + " unaligned, " + count(sample.secondaryAlignments())
                    + " secondary, " + count(sample.lowQualityAlignments()) + " below --min-mapq");
            lines.add(
                    "  calls    " + count(sample.referenceCalls()) + " reference, " + count(sample.heterozygousCalls())
                            + " heterozygous, " + count(sample.homozygousAltCalls()) + " homozygous ALT, "
                            + count(sample.missingCalls()) + " missing");
        }
        lines.add("time       " + seconds + " s");
        return lines;
    }

    String json() {
        Map<String, Object> report = new LinkedHashMap<>();
        report.put("samples", samples.stream().map(GenotypeSummary::fields).toList());
        report.put("seconds", seconds);
        return Json.of(report);
    }

    private static Map<String, Object> fields(SampleSummary sample) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("name", sample.name());
        fields.put("alignments_used", sample.usedAlignments());
        fields.put("dropped_unaligned", sample.unalignedReads());
        fields.put("dropped_secondary", sample.secondaryAlignments());
        fields.put("dropped_low_mapq", sample.lowQualityAlignments());
        fields.put("mean_depth", depth(sample));
        fields.put("calls_reference", sample.referenceCalls());
        fields.put("calls_heterozygous", sample.heterozygousCalls());
        fields.put("calls_homozygous_alt", sample.homozygousAltCalls());
        fields.put("calls_missing", sample.missingCalls());
        return fields;
    }
}
