package lcpan.graph.internal.tools.verify;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import lcpan.core.ProgressListener;
import lcpan.core.internal.concurrent.Workers;
import lcpan.graph.internal.format.gfa.read.PathName;
import lcpan.graph.internal.pipeline.edit.EditRules;
import lcpan.graph.internal.pipeline.edit.RegionEdits;
import lcpan.graph.internal.pipeline.source.SourceSettings;
import lcpan.graph.internal.pipeline.source.Sources;
import org.jspecify.annotations.Nullable;

/** The targets, and which of them a name in the graph means. */
final class Reference {
    /** A range of a contig, with the target that it overlaps. */
    record Claim(Target target, PathName range) {}

    private final List<Target> targets = new ArrayList<>();
    private final Map<String, List<Target>> byContig = new HashMap<>();
    private final Set<String> contigs;
    private final boolean whole;

    /** Reads the FASTA and the variants. */
    Reference(
            SourceSettings settings,
            boolean skipMasked,
            Workers workers,
            ProgressListener progress,
            Consumer<String> warnings) {
        whole = settings.regions.isEmpty();
        try (Sources sources = new Sources(settings, workers, warnings)) {
            sources.forEachRegion(progress, progress, (region, batches) -> {
                RegionEdits regionEdits = RegionEdits.of(region, batches, new EditRules(skipMasked, null), workers);
                sources.account(regionEdits.tally());
                Target target = new Target(region, regionEdits.edits());
                targets.add(target);
                byContig.computeIfAbsent(region.contig(), name -> new ArrayList<>())
                        .add(target);
            });
            sources.finish();
            contigs = sources.contigs();
        }
    }

    List<Target> targets() {
        return targets;
    }

    /** False if only some regions of the FASTA are checked. */
    boolean isWhole() {
        return whole;
    }

    /** What a path stands for, or null if it is no reference path of a target. */
    @Nullable
    Claim claimOfPath(PathName path, String referenceSample) {
        Claim claim = claimOfName(path);
        boolean ofReference = !referenceSample.isEmpty() && path.sample().equals(referenceSample);
        return claim == null && ofReference ? claimOfName(path.withoutSample()) : claim;
    }

    /** A contig's own name may look like a range, and wins. */
    private @Nullable Claim claimOfName(PathName path) {
        PathName range = contigs.contains(path.name()) ? path : path.withRangeFromName();
        Target target = overlapping(range.name(), range.start(), range.end());
        return target == null ? null : new Claim(target, range);
    }

    /** The target that a range of rGFA's stable sequence overlaps. The name may have a sample before it. */
    @Nullable
    Target targetOfTags(String stableName, long start, long end) {
        String contig = byContig.containsKey(stableName)
                ? stableName
                : new PathName(stableName, start, end).withoutSample().name();
        return overlapping(contig, start, end);
    }

    private @Nullable Target overlapping(String contig, long start, long end) {
        for (Target target : byContig.getOrDefault(contig, List.of())) {
            if (start < target.region().end() && target.region().offset() < end) {
                return target;
            }
        }
        return null;
    }
}
