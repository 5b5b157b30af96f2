package lcpan.graph.internal.tools.stats;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.Stream;
import lcpan.graph.internal.format.gfa.read.SegmentNames;
import lcpan.graph.internal.primitive.PagedLongs;

/**
 * Counts the bases of the segments that reference paths visit. Segments may come after the paths, but a header that
 * names the reference samples must come before them.
 */
final class ReferenceBases {
    /** The segments that one sample's paths visit. Haplotype 0 is kept apart, since the others may be VCF calls. */
    private record Visits(BitSet ofHaplotypeZero, BitSet ofOthers) {
        Visits() {
            this(new BitSet(), new BitSet());
        }

        BitSet ofReference() {
            return ofHaplotypeZero.isEmpty() ? ofOthers : ofHaplotypeZero;
        }
    }

    private final SegmentNames names = new SegmentNames();
    private final PagedLongs lengths = new PagedLongs();
    private final Map<String, Visits> bySample = new LinkedHashMap<>();
    private final Visits withoutSample = new Visits();
    private final boolean followsHeader;

    /** An empty name leaves the choice of sample to the header. */
    ReferenceBases(String referenceSample) {
        followsHeader = referenceSample.isEmpty();
        if (!followsHeader) {
            bySample.put(referenceSample, new Visits());
        }
    }

    void add(ChunkStats chunk) {
        if (followsHeader) {
            chunk.referenceSamples.forEach(sample -> bySample.putIfAbsent(sample, new Visits()));
        }
        for (int i = 0; i < chunk.segmentKeys.size(); i++) {
            int segment = names.add(chunk.segmentKeys.get(i), chunk.text);
            lengths.padTo(segment + 1);
            lengths.set(segment, chunk.segmentLengths.get(i));
        }
        for (ChunkStats.PathSteps path : chunk.paths) {
            String sample = path.name().sample();
            Visits visits = followsHeader && sample.isEmpty() ? withoutSample : bySample.get(sample);
            if (visits != null && !path.name().isAllelePath()) {
                BitSet visited = path.name().haplotype() == 0 ? visits.ofHaplotypeZero() : visits.ofOthers();
                for (int i = 0; i < path.keys().size(); i++) {
                    visited.set(names.add(path.keys().get(i), chunk.text));
                }
            }
        }
    }

    /** Counts by the first reference sample that has a path, or else by the paths that have no sample, if any. */
    OptionalLong count() {
        lengths.padTo(names.count());
        return Stream.concat(bySample.values().stream(), Stream.of(withoutSample))
                .map(Visits::ofReference)
                .filter(visited -> !visited.isEmpty())
                .mapToLong(visited -> visited.stream().mapToLong(lengths::get).sum())
                .findFirst();
    }
}
