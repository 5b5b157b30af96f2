package lcpan.graph.internal.tools.verify;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lcpan.graph.internal.format.gfa.read.PathName;
import org.jspecify.annotations.Nullable;

/** Decides which paths stand for the reference: those named as a contig, and those of one reference sample. */
final class ReferenceSamples {
    /**
     * A path's claim to spell a range of a target.
     *
     * @param sample the path's reference sample, or empty if the path is named as a contig
     */
    record Claim(Target target, PathName range, String sample) {}

    private final Reference reference;
    private final Graph graph;
    private final List<String> candidates;

    /** An empty {@code chosen} leaves the choice among the samples that the header names. */
    ReferenceSamples(Reference reference, Graph graph, String chosen) {
        this.reference = reference;
        this.graph = graph;
        this.candidates = chosen.isEmpty() ? graph.referenceSamples() : List.of(chosen);
    }

    /** Whether the user or the header calls a sample a reference. */
    boolean contains(String sample) {
        return candidates.contains(sample) || graph.referenceSamples().contains(sample);
    }

    /** What a path stands for, or null if it is no reference path of a target. */
    @Nullable
    Claim claimOf(PathName path) {
        PathName range = reference.onContig(path);
        String sample = range == null ? path.sample() : "";
        // A reference sample may be a VCF sample too. Its haplotype 0 is then the reference, and the others are calls.
        if (candidates.contains(sample)
                && (path.haplotype() == 0 || !graph.samplesWithHaplotypeZero().contains(sample))) {
            range = reference.onContigAfterSample(path);
        }
        if (range == null) {
            return null;
        }
        Target target = reference.overlapping(range);
        return target == null ? null : new Claim(target, range, sample);
    }

    /**
     * A graph may hold several references, such as GRCh38 and CHM13, and the FASTA is only one of them. This keeps the
     * paths of the sample that spells most of the FASTA, or of the first such sample in the header.
     */
    void keepBestFitting() {
        Map<String, Long> basesSpelled = new HashMap<>();
        for (Target target : reference.targets()) {
            for (ReferencePath path : target.paths()) {
                basesSpelled.merge(
                        path.sample(), path.isRight() ? path.claimedEnd() - path.claimedStart() : 0, Long::sum);
            }
        }
        String best = candidates.stream()
                .filter(basesSpelled::containsKey)
                .min(Comparator.comparingLong(sample -> -basesSpelled.getOrDefault(sample, 0L)))
                .orElse("");
        for (Target target : reference.targets()) {
            target.paths()
                    .removeIf(path -> !path.sample().isEmpty() && !path.sample().equals(best));
        }
    }
}
