package lcpan.graph.internal.tools.merge;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lcpan.core.internal.io.input.Input;
import lcpan.core.internal.io.text.MessageText;
import lcpan.graph.internal.format.gfa.read.PathName;

/** Which graph holds which region of which contig, by the names of paths and by rGFA tags. */
final class ContigClaims {
    private final boolean rangesInNames;

    /** For each name, the earlier graphs' regions. */
    private final Map<String, List<Claim>> settled = new HashMap<>();

    private final List<PathName> current = new ArrayList<>();
    private String lastReference = "";
    private String lastContig = "";

    private record Claim(Input graph, long start, long end) {}

    ContigClaims(boolean rangesInNames) {
        this.rangesInNames = rangesInNames;
    }

    void addPath(Input graph, PathName path) {
        PathName range = path.withRangeFromName();
        String contig = range.withoutSample().name();
        // The samples that follow a reference path add nothing, and there may be millions of them.
        if (!range.sample().isEmpty()
                && contig.equals(lastContig)
                && !range.name().equals(lastReference)) {
            return;
        }
        lastReference = range.name();
        lastContig = range.name().startsWith(range.sample() + "#0#") ? contig : range.name();
        add(graph, rangesInNames ? range : path);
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
