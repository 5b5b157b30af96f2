package lcpan.graph.internal.format.gbz;

import lcpan.graph.internal.pipeline.edit.Edits;
import lcpan.graph.internal.pipeline.haplotype.Walk;
import lcpan.graph.internal.pipeline.layout.Layout;
import lcpan.graph.internal.pipeline.layout.LayoutScan;

/** How many paths visit each segment of a region. A sweep needs that to know where in a record a path belongs. */
final class VisitCounts implements LayoutScan.Visitor {
    /** By segment. Until the scan reaches a reference segment, its entry holds the change of count there. */
    final int[] visits;

    long totalVisits;
    int visitedSegments;
    int editsOnNoPath;

    private final RegionPaths paths;
    private final Layout layout;
    private int onReference;
    private int componentEnd = -1;
    private int lastReference;
    private int nextCut;
    private int nextShortPath;

    VisitCounts(RegionPaths paths) {
        this.paths = paths;
        layout = paths.layout;
        visits = new int[(int) layout.segmentCount()];
        for (Walk walk : paths.shortPaths) {
            joinReference(walk.start(), 1);
            joinReference(walk.end(), -1);
        }
        new LayoutScan(layout, this).forwards(0, layout.region().length() + 1);
        for (int count : visits) {
            totalVisits += count;
            visitedSegments += Math.min(count, 1);
        }
    }

    private void joinReference(int cut, int count) {
        if (cut < layout.componentEnd(layout.componentAt(cut))) {
            visits[(int) layout.referenceSegmentAt(cut)] += count;
        }
    }

    @Override
    public void reference(int segment, int from, int to) {
        if (from > componentEnd) {
            int component = layout.componentAt(from);
            componentEnd = layout.componentEnd(component);
            onReference = paths.fullPaths(component);
        }
        onReference += visits[segment];
        visits[segment] = onReference;
        lastReference = segment;
        nextCut = to;
    }

    @Override
    public void edit(int edit, int firstSegment, int segments) {
        int count = paths.carriers.count(edit);
        if (nextShortPath < paths.shortPaths.size()
                && paths.shortPaths.get(nextShortPath).edit(0) == edit) {
            nextShortPath++;
            count++;
        }
        editsOnNoPath += count == 0 && !deletesItsComponent(edit) ? 1 : 0;
        for (int i = 0; i < segments; i++) {
            visits[firstSegment + i] = count;
        }
        if (!layout.edits().isInsertion(edit)) {
            visits[lastReference] -= count;
            if (layout.edits().end(edit) > nextCut) {
                onReference -= count;
                joinReference(layout.edits().end(edit), count);
            }
        }
    }

    /** Such an edit has no segment and no link in the GFA either, so nothing is lost with it. */
    private boolean deletesItsComponent(int edit) {
        Edits edits = layout.edits();
        return edits.isDeletion(edit)
                && edits.end(edit) == componentEnd
                && edits.start(edit) == layout.componentStart(layout.componentAt(componentEnd));
    }
}
