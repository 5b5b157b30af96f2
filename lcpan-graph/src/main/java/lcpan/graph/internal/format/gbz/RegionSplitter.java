package lcpan.graph.internal.format.gbz;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import lcpan.core.internal.concurrent.Workers;
import lcpan.graph.internal.pipeline.edit.Edits;
import lcpan.graph.internal.pipeline.haplotype.Walk;
import lcpan.graph.internal.pipeline.layout.Layout;
import lcpan.graph.internal.primitive.LongList;

/** Splits a region into {@link Stretch}es, and finds the order in which the paths enter each on both strands. */
final class RegionSplitter {
    private final RegionPaths paths;
    private final Layout layout;
    private final Edits edits;

    // The edits and short paths before these have been passed, and none of them ends after reach.
    private int nextEdit;
    private int nextShortPath;
    private int reach = -1;

    private RegionSplitter(RegionPaths paths) {
        this.paths = paths;
        layout = paths.layout;
        edits = layout.edits();
    }

    /** A stretch has at least about so many segments. It has more where long edits leave no place to end it. */
    static List<Stretch> split(RegionPaths paths, int segments, Workers workers) {
        LongList bounds = new RegionSplitter(paths).bounds(segments);
        List<Stretch> stretches = new ArrayList<>();
        for (int i = 1; i < bounds.size(); i++) {
            stretches.add(new Stretch(paths, (int) bounds.get(i - 1), (int) bounds.get(i)));
        }
        for (int index = 0; index < paths.count(); index++) {
            stretches
                    .get(bounds.firstAtLeast(paths.start(index) + 1L) - 1)
                    .starts(false)
                    .inside
                    .add(index);
            stretches
                    .get(bounds.firstAtLeast(paths.end(index) + 1L) - 1)
                    .starts(true)
                    .inside
                    .add(index);
        }
        if (stretches.size() > 1) {
            orderEnteringPaths(stretches, false, workers);
            List<Stretch> backwards = new ArrayList<>(stretches);
            Collections.reverse(backwards);
            orderEnteringPaths(backwards, true, workers);
        }
        return stretches;
    }

    private LongList bounds(int segments) {
        int length = layout.region().length();
        LongList bounds = new LongList();
        bounds.add(0);
        for (long due = segments; due < layout.segmentCount(); ) {
            int cut = firstQuietCut(Math.max(layout.cutOf(due), (int) bounds.get(bounds.size() - 1) + 1));
            if (cut == length) {
                break;
            }
            bounds.add(cut);
            due = layout.firstSegmentFrom(cut) + segments;
        }
        bounds.add(length + 1L);
        return bounds;
    }

    /** The first cut from a position on that is inside a component, and that no edit or short path touches. */
    private int firstQuietCut(int position) {
        int cut = layout.cuts().next(position);
        while (cut < layout.region().length()) {
            passUpTo(cut);
            int component = layout.componentAt(cut);
            if (reach < cut && layout.componentStart(component) < cut && cut < layout.componentEnd(component)) {
                break;
            }
            cut = layout.cuts().next(Math.max(cut + 1, reach));
        }
        return cut;
    }

    private void passUpTo(int cut) {
        while (nextEdit < edits.size() && edits.start(nextEdit) <= cut) {
            reach = Math.max(reach, edits.end(nextEdit++));
        }
        List<Walk> shortPaths = paths.shortPaths;
        while (nextShortPath < shortPaths.size()
                && shortPaths.get(nextShortPath).start() <= cut) {
            reach = Math.max(reach, shortPaths.get(nextShortPath++).end());
        }
    }

    /**
     * Paths leave a stretch in the order of what they did in it. Those that did the same keep the order in which they
     * came. So only that last step, which is quick, has to go from one stretch to the next.
     */
    private static void orderEnteringPaths(List<Stretch> stretches, boolean reverse, Workers workers) {
        List<PathOrder> orders = workers.map(stretches.size() - 1, i -> new PathOrder(stretches.get(i), reverse));
        for (int i = 0; i < orders.size(); i++) {
            stretches.get(i + 1).starts(reverse).entering = orders.get(i).leaving();
        }
    }
}
