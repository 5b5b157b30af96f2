package lcpan.graph.internal.tools.verify;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import lcpan.core.ProgressListener;
import lcpan.core.internal.concurrent.Workers;
import lcpan.graph.internal.format.gfa.read.PathName;
import lcpan.graph.internal.pipeline.edit.EditRules;
import lcpan.graph.internal.pipeline.edit.RegionEdits;
import lcpan.graph.internal.pipeline.source.Sources;
import org.jspecify.annotations.Nullable;

/** The regions that the graph must hold, and which of them a name in the graph means. */
final class Reference {
    private final List<Target> targets = new ArrayList<>();

    /** Each contig's targets, in order of position. */
    private final Map<String, List<Target>> byContig = new LinkedHashMap<>();

    private final Set<String> contigs;

    /** For a contig such as {@code hg38#0#chr1}, the full names by the name that follows a sample's: {@code chr1}. */
    private final Map<String, List<String>> byLastField = new HashMap<>();

    private final boolean whole;

    /** Reads the FASTA and the variants. The genotypes stay in {@code sources}, and can be read until it is closed. */
    Reference(Sources sources, boolean whole, boolean skipMasked, Workers workers, ProgressListener progress) {
        this.whole = whole;
        sources.forEachRegion(progress, progress, (region, batches) -> {
            RegionEdits regionEdits = RegionEdits.of(region, batches, new EditRules(skipMasked, null), workers);
            sources.account(regionEdits.tally());
            Target target = new Target(region, regionEdits, skipMasked);
            targets.add(target);
            byContig.computeIfAbsent(region.contig(), name -> new ArrayList<>(1))
                    .add(target);
        });
        sources.finish();
        contigs = sources.contigs();
        for (String contig : contigs) {
            if (contig.contains("#")) {
                String lastField = PathName.whole(contig).withoutSample().name();
                byLastField
                        .computeIfAbsent(lastField, name -> new ArrayList<>(1))
                        .add(contig);
            }
        }
    }

    List<Target> targets() {
        return targets;
    }

    List<Target> targetsOf(String contig) {
        return byContig.getOrDefault(contig, List.of());
    }

    /** The contigs that have a target. */
    Set<String> contigs() {
        return byContig.keySet();
    }

    /** False if only some regions of the FASTA are checked. */
    boolean isWhole() {
        return whole;
    }

    /**
     * The contig and range of a path that is named as a contig of the FASTA, or else null. A contig's own name may look
     * like a range, and is tried first.
     */
    @Nullable
    PathName onContig(PathName path) {
        if (contigs.contains(path.name())) {
            return path;
        }
        PathName range = path.withRangeFromName();
        return contigs.contains(range.name()) ? range : null;
    }

    /**
     * The FASTA's contig and the range of a path that is named SAMPLE#HAPLOTYPE#CONTIG, or else null. Of several
     * contigs whose names end alike, it takes one that has genotypes, or else one that is checked.
     */
    @Nullable
    PathName onContigAfterSample(PathName path) {
        PathName name = path.withoutSample();
        PathName range = name.withRangeFromName();
        for (PathName reading : List.of(name, range, range.withoutPhaseBlock())) {
            Optional<String> contig = Stream.concat(
                            Stream.of(reading.name()).filter(contigs::contains),
                            byLastField.getOrDefault(reading.name(), List.of()).stream())
                    .max(Comparator.comparing(this::hasCalls).thenComparing(byContig::containsKey));
            if (contig.isPresent()) {
                return new PathName(contig.get(), reading.start(), reading.end(), reading.form());
            }
        }
        return null;
    }

    /** Whether any genotypes were read for a contig. */
    boolean hasCalls(String contig) {
        return targetsOf(contig).stream().anyMatch(target -> !target.calls().isEmpty());
    }

    /** The target that a range of rGFA's stable sequence overlaps. The name may have a sample before it. */
    @Nullable
    Target targetOfTags(String stableName, long start, long end) {
        PathName tags = PathName.range(stableName, start, end);
        PathName range = contigs.contains(stableName) ? tags : onContigAfterSample(tags);
        return range == null ? null : overlapping(range);
    }

    /** The first target that a range of a contig overlaps, if any does. */
    @Nullable
    Target overlapping(PathName range) {
        for (Target target : targetsOf(range.name())) {
            if (range.latestStart() < target.region().end() && target.region().offset() < range.end()) {
                return target;
            }
        }
        return null;
    }
}
