package lcpan.graph.internal.tools.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import lcpan.core.internal.io.text.MessageText;
import lcpan.graph.internal.format.gfa.read.GfaLine;
import lcpan.graph.internal.format.gfa.read.PathName;
import lcpan.graph.internal.format.gfa.read.SegmentNames;
import lcpan.graph.internal.format.gfa.read.Steps;
import lcpan.graph.internal.primitive.PagedLongs;
import org.jspecify.annotations.Nullable;

/** Follows every path through the graph, and keeps the steps of those that stand for the reference. */
final class PathCheck {
    /** The steps of a path that lie in one chunk. Their ends are checked against the parts before and after. */
    private static final class Part {
        final int linesBefore;
        final boolean resumed;
        final PathName name;
        final Reference.@Nullable Claim claim;
        final PagedLongs handles = new PagedLongs();
        int first = Segments.NO_HANDLE;
        int last = Segments.NO_HANDLE;
        String firstShown = "";
        String lastShown = "";

        Part(GfaLine line, Reference.@Nullable Claim claim) {
            this.linesBefore = line.linesBefore();
            this.resumed = line.isResumed();
            this.name = line.pathName();
            this.claim = claim;
        }
    }

    private record Chunk(Findings findings, List<Part> parts) {}

    private final Graph graph;
    private final Reference reference;
    private final String referenceSample;
    private final Findings findings;
    private @Nullable Part previous;
    private @Nullable ReferencePath open;

    private PathCheck(Graph graph, Reference reference, String referenceSample, Findings findings) {
        this.graph = graph;
        this.reference = reference;
        this.referenceSample = referenceSample;
        this.findings = findings;
    }

    static void run(GraphFile file, Graph graph, Reference reference, String referenceSample, Findings findings) {
        if (graph.hasPaths()) {
            PathCheck check = new PathCheck(graph, reference, referenceSample, findings);
            file.read(check::parse, check::add);
        }
    }

    private Chunk parse(GfaLine line) {
        Chunk chunk = new Chunk(new Findings(), new ArrayList<>());
        while (line.next()) {
            if (line.isPath()) {
                Part part = new Part(line, reference.claimOfPath(line.pathName(), referenceSample));
                follow(line, part, chunk.findings());
                chunk.parts().add(part);
            }
        }
        return chunk;
    }

    private void follow(GfaLine line, Part part, Findings found) {
        byte[] text = line.text();
        long count = 0;
        long linked = 0;
        int before = Segments.NO_HANDLE;
        long beforeKey = 0;
        for (Steps steps = line.steps(); steps.next(); count++) {
            long key = steps.key();
            int handle = graph.segments().find(key, text, steps.isReverse());
            if (handle == Segments.NO_HANDLE) {
                found.fail(
                        Check.STEP_SEGMENTS,
                        part.linesBefore,
                        () -> shown(part) + " names " + MessageText.quoted(SegmentNames.name(key, text))
                                + ", which is no segment");
            } else if (count == 0 && !steps.isJump()) {
                part.first = handle;
                part.firstShown = shown(key, text, handle);
            } else if (before != Segments.NO_HANDLE && !steps.isJump()) {
                linked++;
                if (!graph.links().joins(before, handle)) {
                    failLink(found, part.linesBefore, part, shown(beforeKey, text, before), shown(key, text, handle));
                }
            }
            if (part.claim != null) {
                part.handles.add(handle);
            }
            before = handle;
            beforeKey = key;
        }
        part.last = before;
        part.lastShown = shown(beforeKey, text, before);
        found.count(Check.STEP_SEGMENTS, count);
        found.count(Check.STEP_LINKS, linked);
    }

    private void add(Chunk chunk, long firstLine) {
        for (Part part : chunk.parts()) {
            if (part.resumed) {
                checkSeam(Objects.requireNonNull(previous), part, firstLine);
            } else {
                open = part.claim == null
                        ? null
                        : part.claim
                                .target()
                                .newPath(graph.segments(), part.claim.range(), firstLine + part.linesBefore);
            }
            for (int i = 0; open != null && i < part.handles.size(); i++) {
                open.add((int) part.handles.get(i));
            }
            previous = part;
        }
        findings.add(chunk.findings(), firstLine);
    }

    private void checkSeam(Part before, Part after, long line) {
        if (before.last != Segments.NO_HANDLE && after.first != Segments.NO_HANDLE) {
            findings.count(Check.STEP_LINKS, 1);
            if (!graph.links().joins(before.last, after.first)) {
                failLink(findings, line, after, before.lastShown, after.firstShown);
            }
        }
    }

    private static void failLink(Findings found, long line, Part part, String source, String target) {
        found.fail(
                Check.STEP_LINKS, line, () -> shown(part) + " goes from " + source + " to " + target + " with no link");
    }

    private static String shown(Part part) {
        return "path " + MessageText.quoted(part.name.name());
    }

    private static String shown(long key, byte[] text, int handle) {
        return MessageText.quoted(SegmentNames.name(key, text) + (Segments.isReverse(handle) ? '-' : '+'));
    }
}
