package lcpan.graph.internal.tools.verify;

import java.util.ArrayList;
import java.util.List;
import lcpan.core.internal.io.text.MessageText;
import lcpan.graph.internal.format.gfa.read.PathName;
import lcpan.graph.internal.pipeline.edit.Edits;
import lcpan.graph.internal.pipeline.region.Region;

/** A contig or region that the graph must hold, with its usable alleles and the reference paths found for it. */
final class Target {
    private final Region region;
    private final Edits edits;
    private final List<ReferencePath> paths = new ArrayList<>();

    Target(Region region, Edits edits) {
        this.region = region;
        this.edits = edits;
    }

    Region region() {
        return region;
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

    /** A range in the region's own positions, as users write it for the contig. */
    String place(long from, long to) {
        return MessageText.escaped(region.contig()) + ":" + MessageText.count(region.offset() + from + 1)
                + (to > from + 1 ? "-" + MessageText.count(region.offset() + to) : "");
    }
}
