package lcpan.graph.internal.pipeline.cover;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import lcpan.core.internal.concurrent.Workers;
import lcpan.graph.internal.pipeline.edit.Edits;
import lcpan.graph.internal.pipeline.haplotype.Carriers;
import lcpan.graph.internal.pipeline.haplotype.Walk;
import lcpan.graph.internal.pipeline.layout.Layout;
import lcpan.graph.internal.primitive.LongList;

/**
 * The made-up haplotypes of one region. Each walks the whole region, and an edit of frequency f is on about f × N of
 * the N, and on at least one. An edit that fits on none, at a crowded locus, gets a short path of its own.
 *
 * @param layout the region's graph
 * @param haplotypes N
 * @param carriers the edits of each haplotype, whose number less one is its column
 * @param shortPaths the short paths, in the order of their edits
 */
public record Cover(Layout layout, int haplotypes, Carriers carriers, List<ShortPath> shortPaths) {
    /** The sample that the paths belong to. */
    public static final String SAMPLE = "cover";

    /** A short path has at least this many bases of the reference on each side, so that a short read fits on it. */
    private static final int FLANK_BASES = 250;

    private static final int EDITS_PER_TASK = 1 << 15;

    /**
     * One edit with its flanks.
     *
     * @param haplotype a number above N, which short paths that do not overlap share
     * @param walk the walk, which takes exactly one edit
     */
    public record ShortPath(int haplotype, Walk walk) {}

    /**
     * Chooses the paths of each edit.
     *
     * @param frequencies by edit; 0 where it is not known
     * @param guide real haplotypes, which show what alleles occur together
     */
    public static Cover of(Layout layout, int haplotypes, float[] frequencies, Guide guide, Workers workers) {
        Edits edits = layout.edits();
        Carriers carriers = new Carriers(edits.size(), haplotypes);
        LongList bounds = taskBounds(edits);
        LongList unplaced = new LongList();
        for (LongList some : workers.map(
                bounds.size() - 1,
                task -> new EditPlacer(edits, frequencies, guide, carriers, haplotypes)
                        .place((int) bounds.get(task), (int) bounds.get(task + 1)))) {
            unplaced.addAll(some);
        }
        for (int component = 0; component < layout.componentCount(); component++) {
            for (int column = 0; column < haplotypes; column++) {
                // A path cannot be empty, so it gives up the deletion that would leave nothing of it.
                int edit = deletionThatEmpties(layout, component, carriers, column);
                if (edit >= 0) {
                    carriers.flip(column, edit);
                    if (carriers.count(edit) == 0) {
                        unplaced.add(edit);
                    }
                }
            }
        }
        unplaced.sortDistinct();
        return new Cover(layout, haplotypes, carriers, shortPaths(layout, unplaced, haplotypes));
    }

    /** The last of a path's deletions if together they delete a whole component, or else -1. */
    private static int deletionThatEmpties(Layout layout, int component, Carriers carriers, int column) {
        Edits edits = layout.edits();
        int position = layout.componentStart(component);
        int last = -1;
        for (int edit = layout.firstEditFrom(position); edit < edits.size() && edits.start(edit) <= position; edit++) {
            if (carriers.takes(column, edit)) {
                if (!edits.isDeletion(edit)) {
                    return -1;
                }
                position = edits.end(edit);
                last = edit;
            }
        }
        return position == layout.componentEnd(component) ? last : -1;
    }

    /** A task starts where no earlier edit reaches, so every path is free there. Threads play no part in the choice. */
    private static LongList taskBounds(Edits edits) {
        LongList bounds = new LongList();
        bounds.add(0);
        int reach = 0;
        for (int edit = 0, due = EDITS_PER_TASK; edit < edits.size(); edit++) {
            if (edit >= due && edits.start(edit) > reach) {
                bounds.add(edit);
                due = edit + EDITS_PER_TASK;
            }
            reach = Math.max(reach, edits.end(edit));
        }
        bounds.add(edits.size());
        return bounds;
    }

    private static List<ShortPath> shortPaths(Layout layout, LongList unplaced, int haplotypes) {
        List<ShortPath> paths = new ArrayList<>();
        PriorityQueue<ShortPath> lastOfEachHaplotype = new PriorityQueue<>(
                Comparator.comparingInt((ShortPath path) -> path.walk().end()).thenComparingInt(ShortPath::haplotype));
        for (int i = 0; i < unplaced.size(); i++) {
            Walk walk = withFlanks(layout, (int) unplaced.get(i));
            if (walk.bases() > 0) {
                ShortPath firstToEnd = lastOfEachHaplotype.peek();
                int haplotype = firstToEnd != null && firstToEnd.walk().end() <= walk.start()
                        ? lastOfEachHaplotype.remove().haplotype()
                        : haplotypes + lastOfEachHaplotype.size() + 1;
                ShortPath path = new ShortPath(haplotype, walk);
                lastOfEachHaplotype.add(path);
                paths.add(path);
            }
        }
        return paths;
    }

    private static Walk withFlanks(Layout layout, int edit) {
        int start = layout.edits().start(edit);
        int component = layout.componentAt(start);
        int from = Math.max(layout.componentStart(component), start - FLANK_BASES);
        int to = Math.min(layout.componentEnd(component), layout.edits().end(edit) + FLANK_BASES);
        Walk walk = new Walk(layout, layout.cuts().previous(from), layout.cuts().next(to));
        walk.take(edit);
        return walk;
    }

    /** How many paths there are, with the short ones. */
    public long pathCount() {
        return (long) haplotypes * layout.componentCount() + shortPaths.size();
    }
}
