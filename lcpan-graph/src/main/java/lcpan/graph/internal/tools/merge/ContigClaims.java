package lcpan.graph.internal.tools.merge;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lcpan.core.internal.io.input.Input;
import lcpan.core.internal.io.text.MessageText;
import lcpan.graph.internal.format.gfa.read.PathName;

/** Records which graph holds which range of which contig, as told by path names and rGFA tags, and refuses overlaps. */
final class ContigClaims {
    private record Claim(Input graph, long start, long end) {}

    /** For each contig's name, the ranges of the earlier graphs. */
    private final Map<String, List<Claim>> settled = new HashMap<>();

    private final List<PathName> current = new ArrayList<>();

    /** For each contig, the highest start of a reference path so far. */
    private final Map<String, Long> highestStarts = new HashMap<>();

    /** The last path that was claimed, which the next paths may be samples of. */
    private PathName last = PathName.whole("");

    private boolean lastIsWalk;
    private boolean lastIsInOrder;

    /** Adds a path of the current graph, whose range has been read from its name if it is there. */
    void addPath(Input graph, PathName path, boolean isWalk) {
        // The samples that follow a reference path add nothing, and there may be millions of them.
        if (followsReference(path, isWalk) || path.isAllelePath()) {
            return;
        }
        last = path;
        lastIsWalk = isWalk;
        lastIsInOrder = highestStarts.merge(contigOf(path), path.start(), Math::max) == path.start();
        // Where the name gives no end, only the first base is known to be in the graph.
        add(graph, path.form() == PathName.Form.START_ONLY ? path.withLength(1) : path);
    }

    /** A reference is haplotype 0, or else a P line such as {@code R#1#chr1:1-600} among W lines. */
    private boolean followsReference(PathName path, boolean isWalk) {
        boolean lastIsReference = last.haplotype() == 0 || (isWalk && !lastIsWalk);
        return path.haplotype() > 0
                && lastIsReference
                && !path.name().equals(last.name())
                && contigOf(path).equals(contigOf(last));
    }

    /** Whether a sample's W line belongs to a range of the reference that lies after all those before it. */
    boolean continuesContig(PathName path) {
        return lastIsInOrder && followsReference(path, true);
    }

    private static String contigOf(PathName path) {
        return path.withRangeFromName().withoutSample().name();
    }

    void add(Input graph, PathName range) {
        for (Claim claim : settled.getOrDefault(range.name(), List.of())) {
            if (claim.start() < range.end() && range.start() < claim.end()) {
                throw graph.error(MessageText.quoted(range.name()) + " is in "
                        + claim.graph().name() + " too. Merge graphs of different contigs, each of them once.");
            }
        }
        current.add(range);
    }

    /** Ends a graph, and returns whether it named any contig. */
    boolean settle(Input graph) {
        for (PathName range : current) {
            settled.computeIfAbsent(range.name(), name -> new ArrayList<>(1))
                    .add(new Claim(graph, range.start(), range.end()));
        }
        boolean any = !current.isEmpty();
        current.clear();
        last = PathName.whole("");
        return any;
    }
}
