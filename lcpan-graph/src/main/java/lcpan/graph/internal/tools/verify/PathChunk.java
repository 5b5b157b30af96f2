package lcpan.graph.internal.tools.verify;

import lcpan.core.internal.io.text.MessageText;
import lcpan.graph.internal.format.gfa.read.GfaLine;
import lcpan.graph.internal.format.gfa.read.PathName;
import lcpan.graph.internal.primitive.PagedLongs;

/** The steps of a path that lie in one chunk of the file. A long path has many such chunks. */
final class PathChunk {
    final PathName name;
    final int linesBefore;
    final boolean isFirst;
    final boolean isLast;
    final boolean startsWalkWithRange;

    /** The steps, if the path's spelling is checked. A step that names no segment is {@link Segments#NO_HANDLE}. */
    final PagedLongs handles = new PagedLongs();

    /** How many bases {@link #handles} spell. */
    long bases;

    boolean lacksSegment;

    final PathOverlaps overlaps = new PathOverlaps();

    /** The first and last steps, for checking the links between this chunk and those before and after it. */
    int firstHandle = Segments.NO_HANDLE;

    int lastHandle = Segments.NO_HANDLE;
    String firstShown = "";
    String lastShown = "";

    PathChunk(GfaLine line) {
        name = line.pathName();
        linesBefore = line.linesBefore();
        isFirst = !line.isResumed();
        isLast = !line.isUnfinished();
        startsWalkWithRange = line.startsWalkWithRange();
        overlaps.read(line);
    }

    void keep(int handle, Segments segments) {
        handles.add(handle);
        if (handle == Segments.NO_HANDLE) {
            lacksSegment = true;
        } else {
            bases += segments.length(handle);
        }
    }

    /** The path's name, for a message. */
    String shown() {
        return "path " + MessageText.quoted(name.name());
    }
}
