package lcpan.graph.internal.tools.stats;

import java.util.BitSet;
import java.util.OptionalLong;
import lcpan.graph.internal.format.gfa.read.PathName;
import lcpan.graph.internal.format.gfa.read.SegmentNames;
import lcpan.graph.internal.primitive.PagedLongs;

/** Finds the bases of the segments that reference paths visit, in any order of lines. */
final class ReferenceBases {
    /** vg keeps each allele as a path with such a name. */
    private static final String ALLELE_PATH = "_alt_";

    private final SegmentNames names = new SegmentNames();
    private final PagedLongs lengths = new PagedLongs();
    private final BitSet visited = new BitSet();
    private String referenceSample;

    ReferenceBases(String referenceSample) {
        this.referenceSample = referenceSample;
    }

    void add(ChunkStats chunk) {
        if (referenceSample.isEmpty()) {
            referenceSample = chunk.referenceSample;
        }
        for (int i = 0; i < chunk.segmentKeys.size(); i++) {
            int segment = names.add(chunk.segmentKeys.get(i), chunk.text);
            lengths.padTo(segment + 1);
            lengths.set(segment, chunk.segmentLengths.get(i));
        }
        for (ChunkStats.PathPart path : chunk.paths) {
            if (isReference(path.name())) {
                for (int i = 0; i < path.keys().size(); i++) {
                    visited.set(names.add(path.keys().get(i), chunk.text));
                }
            }
        }
    }

    private boolean isReference(PathName path) {
        return path.sample().equals(referenceSample) && !path.name().startsWith(ALLELE_PATH);
    }

    /** Empty if there was no reference path. */
    OptionalLong count() {
        lengths.padTo(names.count());
        return visited.isEmpty()
                ? OptionalLong.empty()
                : OptionalLong.of(visited.stream().mapToLong(lengths::get).sum());
    }
}
