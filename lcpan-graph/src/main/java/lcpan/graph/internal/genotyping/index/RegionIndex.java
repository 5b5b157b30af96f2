package lcpan.graph.internal.genotyping.index;

import lcpan.core.internal.concurrent.Workers;
import lcpan.graph.internal.pipeline.edit.RegionEdits;
import lcpan.graph.internal.pipeline.layout.Planner;
import lcpan.graph.internal.pipeline.region.Region;

/** One region's segments, sites and tangles. It takes less memory than the layout that it is made from. */
public final class RegionIndex {
    private final Region region;
    private final SegmentTable segments;
    private final Sites sites;
    private final Tangles tangles;
    private int number;
    private long firstId;

    /**
     * Indexes a layout.
     *
     * @param asWritten the edits as the records give them. The layout's are wider in an expanded graph.
     */
    public RegionIndex(Planner.Plan plan, RegionEdits asWritten, Workers workers) {
        region = plan.layout().region();
        segments = new SegmentTable(plan, asWritten, workers);
        sites = SiteFinder.find(asWritten, region.bases(), workers);
        tangles = TangleFinder.find(sites);
    }

    void place(int regionNumber, long idOfFirstSegment) {
        number = regionNumber;
        firstId = idOfFirstSegment;
    }

    /** Its index among the graph's regions. */
    public int number() {
        return number;
    }

    public long firstId() {
        return firstId;
    }

    public Region region() {
        return region;
    }

    public SegmentTable segments() {
        return segments;
    }

    public Sites sites() {
        return sites;
    }

    public Tangles tangles() {
        return tangles;
    }
}
