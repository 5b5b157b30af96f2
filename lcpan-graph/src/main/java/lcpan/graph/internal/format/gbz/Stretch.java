package lcpan.graph.internal.format.gbz;

import lcpan.graph.internal.pipeline.layout.Layout;
import lcpan.graph.internal.primitive.LongList;

/**
 * A range of a region that can be swept on its own. At its bounds no edit is near, so all paths there step from one
 * reference segment to the next, and only their order is needed from outside. {@link RegionSplitter} finds both.
 */
final class Stretch {
    /** The paths that start in a stretch on one strand. */
    static final class Starts {
        /** The columns of those that come from the neighbouring stretch, in the order of their visits. */
        int[] entering = {};

        /** The indexes of the others in {@link RegionPaths}, ascending. */
        final LongList inside = new LongList();
    }

    final RegionPaths paths;

    /** The stretch has what starts at the positions [from, to). The last of a region reaches one past its end. */
    final int from;

    final int to;

    /** The layout's number for the stretch's segment 0. */
    final int firstSegment;

    final int segments;
    private final Starts forwardStarts = new Starts();
    private final Starts reverseStarts = new Starts();

    Stretch(RegionPaths paths, int from, int to) {
        this.paths = paths;
        this.from = from;
        this.to = to;
        Layout layout = paths.layout;
        firstSegment = (int) layout.firstSegmentFrom(from);
        segments = (int) (endsRegion() ? layout.segmentCount() : layout.firstSegmentFrom(to)) - firstSegment;
    }

    boolean endsRegion() {
        return to > paths.layout.region().length();
    }

    Starts starts(boolean reverse) {
        return reverse ? reverseStarts : forwardStarts;
    }
}
