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
    private String lastReference = "";
    private String lastContig = "";

    /** Adds a path of the current graph, whose range has been read from its name if it is there. */
    void addPath(Input graph, PathName path) {
        String contig = path.withRangeFromName().withoutSample().name();

        // The samples that follow a reference path add nothing, and there may be millions of them.
        boolean followsReference = path.haplotype() > 0
                && contig.equals(lastContig)
                && !path.name().equals(lastReference);
        if (followsReference || path.isAllelePath()) {
            return;
        }
        lastReference = path.name();
        lastContig = path.haplotype() == 0 ? contig : "";
        // Where the name gives no end, only the first base is known to be in the graph.
        add(graph, path.form() == PathName.Form.START_ONLY ? path.withLength(1) : path);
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
        lastContig = "";
        return any;
    }
}
