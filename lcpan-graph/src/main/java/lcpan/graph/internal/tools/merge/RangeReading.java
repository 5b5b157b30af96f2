package lcpan.graph.internal.tools.merge;

import java.util.BitSet;
import lcpan.graph.internal.format.gfa.read.PathName;
import lcpan.graph.internal.primitive.LongList;

/**
 * Decides whether a path named {@code c:10-20} has 11 bases, as lcpan means it, or 10, as odgi does. One of the two
 * lengths is odd and the other even. So one bit for each segment of a graph is enough, where lengths would take much
 * memory.
 */
final class RangeReading {
    /** A path through a higher id is read lcpan's way, which keeps the bits within 128 MB. */
    private static final long HIGHEST_ID = 1 << 30;

    private final BitSet hasOddLength = new BitSet();
    private long largestSegment;
    private boolean pathIsOdd;
    private boolean pathIsKnown = true;

    void addSegments(ShiftedChunk chunk) {
        largestSegment = Math.min(HIGHEST_ID, Math.max(largestSegment, chunk.largestSegment));
        for (int i = 0; i < chunk.oddSegments.size(); i++) {
            if (chunk.oddSegments.get(i) <= HIGHEST_ID) {
                hasOddLength.set((int) chunk.oddSegments.get(i));
            }
        }
    }

    /** Adds steps to the current path. Its length stays unknown if its segments come later in the file. */
    void addSteps(LongList ids) {
        for (int i = 0; i < ids.size() && pathIsKnown; i++) {
            pathIsKnown = ids.get(i) <= largestSegment;
            pathIsOdd ^= pathIsKnown && hasOddLength.get((int) ids.get(i));
        }
    }

    /** Ends the current path, and returns its name with the range settled. */
    PathName finish(PathName path) {
        long length = path.end() - path.start();
        boolean isOneShorter = pathIsKnown && pathIsOdd != (length % 2 == 1);
        pathIsOdd = false;
        pathIsKnown = true;
        return path.form() == PathName.Form.COLON ? path.withLength(isOneShorter ? length - 1 : length) : path;
    }
}
