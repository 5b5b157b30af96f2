package lcpan.graph.internal.tools.verify;

import java.util.ArrayList;
import java.util.List;
import lcpan.core.internal.io.text.Shown;
import lcpan.graph.internal.format.gfa.read.PathName;
import lcpan.graph.internal.pipeline.edit.Edits;
import lcpan.graph.internal.pipeline.region.Stretch;

/** A contig or region that the graph must hold, with its usable alleles and the reference paths found for it. */
final class Target {
    private final Stretch stretch;
    private final Edits edits;
    private final List<ReferencePath> paths = new ArrayList<>();

    Target(Stretch stretch, Edits edits) {
        this.stretch = stretch;
        this.edits = edits;
    }

    Stretch stretch() {
        return stretch;
    }

    Edits edits() {
        return edits;
    }

    List<ReferencePath> paths() {
        return paths;
    }

    ReferencePath newPath(Segments segments, PathName range, long line) {
        ReferencePath path = new ReferencePath(segments, this, range, line);
        paths.add(path);
        return path;
    }

    /** A range in the stretch's own positions, as users write it for the contig. */
    String place(long from, long to) {
        return Shown.escaped(stretch.contig()) + ":" + Shown.count(stretch.offset() + from + 1)
                + (to > from + 1 ? "-" + Shown.count(stretch.offset() + to) : "");
    }
}
