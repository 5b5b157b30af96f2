package lcpan.cli.graph;

import static lcpan.core.internal.io.text.MessageText.count;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import lcpan.cli.shell.Flags;
import lcpan.cli.shell.Json;
import lcpan.core.internal.io.text.MessageText;
import lcpan.graph.GraphSummary;
import lcpan.graph.SkipReason;
import lcpan.graph.internal.settings.SkipPhrases;

/** A build's counts, for people and as JSON. */
final class BuildSummary {
    private final GraphSummary counts;
    private final boolean withSamples;
    private final double seconds;

    BuildSummary(GraphSummary counts, boolean withSamples, long startNanos) {
        this.counts = counts;
        this.withSamples = withSamples;
        this.seconds = Math.round((System.nanoTime() - startNanos) / 1e7) / 100.0;
    }

    List<String> lines() {
        List<String> lines = new ArrayList<>();
        lines.add("reference  " + count(counts.contigs(), "contig") + ", " + count(counts.bases(), "base"));
        lines.add("variants   " + count(counts.records(), "record") + ", " + count(counts.usedAlleles()) + " of "
                + count(counts.alleles(), "allele") + " used, as " + count(counts.edits(), "distinct edit"));
        for (SkipReason reason : SkipReason.values()) {
            if (counts.skippedAlleles(reason) > 0) {
                lines.add("  skipped  " + count(counts.skippedAlleles(reason)) + ": "
                        + Flags.text(SkipPhrases.of(reason)) + " (as at "
                        + counts.firstSkipped(reason).orElseThrow() + ")");
            }
        }
        addCallers(lines);
        if (withSamples) {
            long deleted = counts.whollyDeletedPaths();
            lines.add("samples    " + count(counts.samplePaths(), "path") + "; taken as the reference: "
                    + count(counts.missingCalls(), "missing allele") + ", "
                    + count(counts.overlappingCalls(), "overlapping edit") + ", "
                    + count(counts.callsOfSkippedAlleles(), "skipped allele")
                    + (deleted == 0 ? "" : "; " + count(deleted, "path") + " wholly deleted"));
        }
        if (counts.coverPaths() > 0) {
            lines.add("cover      " + count(counts.coverPaths(), "path") + "; records by their source of frequency: "
                    + frequencySources());
        }
        lines.add("graph      " + count(counts.segments(), "segment") + ", " + count(counts.links(), "link"));
        addNotes(lines);
        lines.add("time       " + seconds + " s");
        return lines;
    }

    private String frequencySources() {
        List<String> parts = new ArrayList<>();
        for (Map.Entry<String, Long> source : counts.frequencySources().entrySet()) {
            String name = switch (source.getKey()) {
                case "key" -> "--cover-frequency";
                case "samples" -> "chosen samples";
                case "ac_an" -> "AC/AN";
                case "af" -> "AF";
                default -> source.getKey();
            };
            parts.add(name + " " + count(source.getValue()));
        }
        return String.join(", ", parts);
    }

    /** One line for each caller, since a cohort may come as hundreds of files. */
    private void addCallers(List<String> lines) {
        Map<String, List<String>> filesByCaller = new LinkedHashMap<>();
        for (Map.Entry<String, String> file : counts.callers().entrySet()) {
            filesByCaller
                    .computeIfAbsent(file.getValue(), caller -> new ArrayList<>())
                    .add(file.getKey());
        }
        for (Map.Entry<String, List<String>> caller : filesByCaller.entrySet()) {
            int more = caller.getValue().size() - 1;
            lines.add("caller     " + caller.getKey() + ", for "
                    + caller.getValue().get(0) + (more == 0 ? "" : " and " + count(more, "other file")));
        }
        if (counts.ambiguousRecords() > 0) {
            lines.add("caller     not known for " + count(counts.ambiguousRecords(), "record")
                    + " that can be read in two ways");
        }
    }

    private void addNotes(List<String> lines) {
        if (counts.basesTurnedIntoN() > 0) {
            lines.add("note       " + count(counts.basesTurnedIntoN(), "IUPAC base") + " turned into N");
        }
        if (!counts.contigAliases().isEmpty()) {
            Map.Entry<String, String> first =
                    counts.contigAliases().entrySet().iterator().next();
            int more = counts.contigAliases().size() - 1;
            lines.add("note       the VCF's " + MessageText.quoted(first.getKey()) + " was taken as the FASTA's "
                    + MessageText.quoted(first.getValue())
                    + (more == 0 ? "" : ", and " + count(more) + " more likewise"));
        }
        if (counts.pathNamedLikeSegment().isPresent()) {
            lines.add("note       the path '" + counts.pathNamedLikeSegment().get()
                    + "' is named like a segment, which gfapy refuses. --ref-sample NAME avoids that");
        }
    }

    String json() {
        Map<String, Object> skipped = new LinkedHashMap<>();
        for (SkipReason reason : SkipReason.values()) {
            counts.firstSkipped(reason)
                    .ifPresent(place -> skipped.put(
                            reason.key(),
                            new TreeMap<>(Map.of("count", counts.skippedAlleles(reason), "example", place))));
        }
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("contigs", counts.contigs());
        fields.put("bases", counts.bases());
        fields.put("records", counts.records());
        fields.put("alleles", counts.alleles());
        fields.put("alleles_used", counts.usedAlleles());
        fields.put("alleles_skipped", skipped);
        fields.put("edits", counts.edits());
        fields.put("segments", counts.segments());
        fields.put("links", counts.links());
        fields.put("bases_turned_into_n", counts.basesTurnedIntoN());
        fields.put("contig_aliases", counts.contigAliases());
        fields.put("callers", counts.callers());
        fields.put("records_ambiguous", counts.ambiguousRecords());
        if (withSamples) {
            fields.put("sample_paths", counts.samplePaths());
            fields.put("sample_paths_wholly_deleted", counts.whollyDeletedPaths());
            fields.put("calls_missing", counts.missingCalls());
            fields.put("calls_overlapping", counts.overlappingCalls());
            fields.put("calls_of_skipped_alleles", counts.callsOfSkippedAlleles());
        }
        if (counts.coverPaths() > 0) {
            fields.put("cover_paths", counts.coverPaths());
            fields.put("frequency_sources", counts.frequencySources());
        }
        fields.put("seconds", seconds);
        return Json.of(fields);
    }
}
