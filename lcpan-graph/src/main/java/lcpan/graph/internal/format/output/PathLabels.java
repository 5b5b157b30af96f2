package lcpan.graph.internal.format.output;

import lcpan.graph.internal.pipeline.haplotype.Walk;
import lcpan.graph.internal.pipeline.region.Region;
import org.jspecify.annotations.Nullable;

/** Names the paths of one build, in the order in which they are written. */
public final class PathLabels {
    public PathLabel of(@Nullable String sample, int haplotype, Walk walk) {
        Region region = walk.layout().region();
        int start = region.offset() + walk.layout().componentStart(walk.component());
        int end = region.offset() + walk.layout().componentEnd(walk.component());
        boolean isRange = region.isRange() || end - start < region.length();
        return new PathLabel(sample, haplotype, region.contig(), start, end, isRange, start);
    }
}
