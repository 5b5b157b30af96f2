package lcpan.graph.internal.genotyping.index;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lcpan.graph.internal.primitive.LongList;

/** The regions of a whole graph, found by a segment's id or by a place on a contig. Ids run from 1 through them. */
public final class GraphIndex {
    private final List<RegionIndex> regions = new ArrayList<>();
    private final Map<String, List<RegionIndex>> regionsByContig = new LinkedHashMap<>();

    /** For each region, the id after its last. */
    private final LongList endIds = new LongList();

    private long bases;

    /** Regions are added in the order of the build. */
    public void add(RegionIndex region) {
        region.place(regions.size(), segmentCount() + 1);
        endIds.add(region.firstId() + region.segments().count());
        regions.add(region);
        regionsByContig
                .computeIfAbsent(region.region().contig(), contig -> new ArrayList<>(1))
                .add(region);
        bases += region.region().length();
    }

    public List<RegionIndex> regions() {
        return regions;
    }

    public List<RegionIndex> regionsOf(String contig) {
        return regionsByContig.getOrDefault(contig, List.of());
    }

    public long bases() {
        return bases;
    }

    public long segmentCount() {
        return endIds.size() == 0 ? 0 : endIds.get(endIds.size() - 1) - 1;
    }

    /** The region that has a segment, whose id must be from 1 to {@link #segmentCount}. */
    public RegionIndex regionWith(long id) {
        int low = 0;
        for (int high = regions.size() - 1; low < high; ) {
            int middle = (low + high) >>> 1;
            if (endIds.get(middle) <= id) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return regions.get(low);
    }
}
