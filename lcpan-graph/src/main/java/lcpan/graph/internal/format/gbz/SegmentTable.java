package lcpan.graph.internal.format.gbz;

import java.util.Arrays;
import java.util.List;
import lcpan.graph.internal.pipeline.edit.Edits;
import lcpan.graph.internal.pipeline.haplotype.Walk;
import lcpan.graph.internal.pipeline.layout.Layout;
import lcpan.graph.internal.pipeline.layout.LayoutScan;

/**
 * What both sweeps need to know of each segment of a stretch, by its number in the stretch: how many paths visit it,
 * what it is, and the <em>shape</em> of the graph beside it. Nearly all of a graph has these four shapes, in which
 * every path goes from one reference segment s to a later one, and no other path joins them:
 *
 * <pre>
 * PLAIN          s, s+1
 * INSERTION      s, s+1 (the allele) or nothing, s+2
 * DELETION       s, s+1 (the reference) or nothing, s+2
 * SUBSTITUTION   s, s+1 (the reference) or s+2 (the allele), s+3
 * </pre>
 */
final class SegmentTable implements LayoutScan.Visitor {
    static final byte OTHER = 0;
    static final byte PLAIN = 1;
    static final byte INSERTION = 2;
    static final byte DELETION = 3;
    static final byte SUBSTITUTION = 4;

    /** Until the scan reaches a reference segment, its entry holds the change of count there. */
    final int[] visits;

    /** For a reference segment its start, and for any other the complement ({@code ~}) of its edit. */
    final int[] places;

    /** The shape that starts at a segment, and that which ends at it. */
    final byte[] shapesAfter;

    final byte[] shapesBefore;

    long totalVisits;
    int visitedSegments;
    int editsOnNoPath;

    private final Stretch stretch;
    private final RegionPaths paths;
    private final Layout layout;
    private final Edits edits;
    private final List<Walk> shortPaths;
    private int nextShortPath;
    private int onReference;
    private int componentEnd = -1;
    private int lastReference = -1;
    private int nextCut = -1;

    /** Whether the last reference segment directly follows another, in number and on the contig. */
    private boolean followsReference;

    SegmentTable(Stretch stretch) {
        this.stretch = stretch;
        paths = stretch.paths;
        layout = paths.layout;
        edits = layout.edits();
        visits = new int[stretch.segments];
        places = new int[stretch.segments];
        shapesAfter = new byte[stretch.segments];
        shapesBefore = new byte[stretch.segments];
        shortPaths = paths.shortPathsAmong(stretch.starts(false).inside);
        for (Walk walk : shortPaths) {
            joinReference(walk.start(), 1);
            joinReference(walk.end(), -1);
        }
        new LayoutScan(layout, this).forwards(stretch.from, stretch.to);
        shortPaths.forEach(this::dropShapesAlong);
        confirmShapes();
    }

    /** How far the last segment of a shape is from its first. */
    static int width(byte shape) {
        return shape == SUBSTITUTION ? 3 : shape == PLAIN ? 1 : 2;
    }

    /** The edit of the shape that starts at a segment. */
    int editAfter(int segment, byte shape) {
        return shape == DELETION ? layout.firstEditFrom(places[segment + 1]) : ~places[segment + width(shape) - 1];
    }

    private void joinReference(int cut, int count) {
        if (cut < layout.componentEnd(layout.componentAt(cut))) {
            visits[(int) layout.referenceSegmentAt(cut) - stretch.firstSegment] += count;
        }
    }

    @Override
    public void reference(int number, int from, int to) {
        int segment = number - stretch.firstSegment;
        if (from > componentEnd) {
            int component = layout.componentAt(from);
            componentEnd = layout.componentEnd(component);
            onReference = paths.fullPaths(component);
        }
        onReference += visits[segment];
        visits[segment] = onReference;
        places[segment] = from;
        followsReference = from == nextCut && segment == lastReference + 1;
        if (followsReference) {
            shapesAfter[lastReference] = PLAIN;
        }
        lastReference = segment;
        nextCut = to;
    }

    @Override
    public void edit(int edit, int firstNumber, int segments) {
        int first = firstNumber - stretch.firstSegment;
        int count = paths.carriers.count(edit);
        if (nextShortPath < shortPaths.size() && shortPaths.get(nextShortPath).edit(0) == edit) {
            nextShortPath++;
            count++;
        }
        editsOnNoPath += count == 0 && !deletesItsComponent(edit) ? 1 : 0;
        for (int segment = first; segment < first + segments; segment++) {
            visits[segment] = count;
            places[segment] = ~edit;
        }
        boolean isSimple = segments <= 1 && edits.end(edit) == nextCut && nextCut < componentEnd && standsAlone(edit);
        if (edits.isInsertion(edit)) {
            if (isSimple && first == lastReference + 1) {
                shapesAfter[lastReference] = INSERTION;
            }
            return;
        }
        if (followsReference) {
            shapesAfter[lastReference - 1] = !isSimple ? OTHER : segments == 0 ? DELETION : SUBSTITUTION;
        }
        visits[lastReference] -= count;
        if (edits.end(edit) > nextCut) {
            onReference -= count;
            joinReference(edits.end(edit), count);
        }
    }

    /** Whether no other edit starts with an edit, inside it or at its end. */
    private boolean standsAlone(int edit) {
        return (edit == 0 || edits.start(edit - 1) < edits.start(edit))
                && (edit + 1 == edits.size() || edits.start(edit + 1) > edits.end(edit));
    }

    /** Such an edit has no segment and no link in the GFA either, so nothing is lost with it. */
    private boolean deletesItsComponent(int edit) {
        return edits.isDeletion(edit)
                && edits.end(edit) == componentEnd
                && edits.start(edit) == layout.componentStart(layout.componentAt(componentEnd));
    }

    /** A short path has no column, so it must be followed on its own. */
    private void dropShapesAlong(Walk walk) {
        int from = (int) layout.firstSegmentFrom(walk.start()) - stretch.firstSegment - width(SUBSTITUTION);
        int to = (int) layout.firstSegmentFrom(walk.end()) - stretch.firstSegment;
        Arrays.fill(shapesAfter, Math.max(0, from), to, OTHER);
    }

    /** Drops the shapes in which a long edit ends. More paths leave those than enter them. */
    private void confirmShapes() {
        for (int segment = 0; segment < visits.length; segment++) {
            totalVisits += visits[segment];
            visitedSegments += Math.min(visits[segment], 1);
            byte shape = shapesAfter[segment];
            if (shape != OTHER && visits[segment + width(shape)] == visits[segment]) {
                shapesBefore[segment + width(shape)] = shape;
            } else {
                shapesAfter[segment] = OTHER;
            }
        }
        if (stretch.from > 0) {
            shapesBefore[0] = PLAIN;
        }
        if (!stretch.endsRegion()) {
            shapesAfter[visits.length - 1] = PLAIN;
        }
    }
}
