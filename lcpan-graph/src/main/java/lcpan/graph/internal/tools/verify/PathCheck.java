package lcpan.graph.internal.tools.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import lcpan.core.internal.concurrent.Workers;
import lcpan.core.internal.io.text.MessageText;
import lcpan.graph.internal.format.gfa.read.GfaLine;
import lcpan.graph.internal.format.gfa.read.SegmentNames;
import lcpan.graph.internal.format.gfa.read.Steps;
import lcpan.graph.internal.format.gfa.read.WalkRanges;
import lcpan.graph.internal.primitive.PagedLongs;
import org.jspecify.annotations.Nullable;

/**
 * Follows every path through the graph. It keeps the steps of the reference paths, and hands those of sample paths to
 * {@link SampleCheck}.
 */
final class PathCheck {
    private record Chunk(Findings findings, List<PathChunk> paths) {}

    private final Graph graph;
    private final ReferenceSamples referenceSamples;
    private final SampleCheck samples;
    private final Findings findings;
    private final Workers workers;
    private final WalkRanges walkRanges = new WalkRanges();

    // These describe the path that is being read.
    private @Nullable PathChunk previous;
    private ReferenceSamples.@Nullable Claim claim;
    private PagedLongs referenceSteps = new PagedLongs();
    private PathOverlaps overlaps = new PathOverlaps();

    PathCheck(Graph graph, ReferenceSamples referenceSamples, SampleCheck samples, Findings findings, Workers workers) {
        this.graph = graph;
        this.referenceSamples = referenceSamples;
        this.samples = samples;
        this.findings = findings;
        this.workers = workers;
    }

    void run(GraphFile file) {
        if (graph.hasPaths()) {
            file.read(this::parse, this::add);
        }
    }

    private Chunk parse(GfaLine line) {
        Chunk chunk = new Chunk(new Findings(), new ArrayList<>());
        while (line.next()) {
            if (line.isPath()) {
                PathChunk path = new PathChunk(line);
                boolean keepSteps = referenceSamples.claimOf(path.name) != null || samples.isChosen(path.name);
                follow(line, path, keepSteps, chunk.findings());
                chunk.paths().add(path);
            }
        }
        return chunk;
    }

    private void follow(GfaLine line, PathChunk path, boolean keepSteps, Findings found) {
        byte[] text = line.text();
        boolean mayHaveOverlaps = line.type() == 'P';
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
                        path.linesBefore,
                        () -> path.shown() + " names " + MessageText.quoted(SegmentNames.name(key, text))
                                + ", which is no segment");
            } else if (count == 0 && !steps.isJump()) {
                path.firstHandle = handle;
                path.firstShown = shown(key, text, handle);
            } else if (before != Segments.NO_HANDLE && !steps.isJump()) {
                linked++;
                if (!graph.links().joins(before, handle)) {
                    failLink(found, path.linesBefore, path, shown(beforeKey, text, before), shown(key, text, handle));
                }
            }
            if (mayHaveOverlaps && handle != Segments.NO_HANDLE) {
                path.overlaps.addStep(graph.segments().length(handle));
            }
            if (keepSteps) {
                path.keep(handle, graph.segments());
            }
            before = handle;
            beforeKey = key;
        }
        path.lastHandle = before;
        path.lastShown = shown(beforeKey, text, before);
        found.count(Check.STEP_SEGMENTS, count);
        found.count(Check.STEP_LINKS, linked);
    }

    private void add(Chunk chunk, long firstLine) {
        for (PathChunk path : chunk.paths()) {
            long line = firstLine + path.linesBefore;
            if (path.isFirst) {
                claim = referenceSamples.claimOf(path.name);
                overlaps = new PathOverlaps();
                checkRange(path, line);
            } else {
                checkLinkBetween(Objects.requireNonNull(previous), path, line);
            }
            checkOverlap(path, line);
            if (claim != null) {
                addToReference(claim, path, line);
            }
            samples.add(path, line);
            previous = path;
        }
        findings.add(chunk.findings(), firstLine);
    }

    private void checkOverlap(PathChunk path, long line) {
        overlaps.addAll(path.overlaps);
        if (path.isLast) {
            findings.count(Check.PATH_OVERLAPS, 1);
            overlaps.first()
                    .ifPresent(overlap -> findings.fail(
                            Check.PATH_OVERLAPS,
                            line,
                            () -> path.shown() + " has the overlap " + overlap + ", and only 0M or * can be spelled"));
        }
    }

    private void checkRange(PathChunk path, long line) {
        if (path.startsWalkWithRange) {
            findings.count(Check.WALK_RANGES, 1);
            walkRanges
                    .add(path.name)
                    .ifPresent(earlier -> findings.fail(
                            Check.WALK_RANGES,
                            line,
                            () -> path.shown() + " has the range " + path.name.start() + " to " + path.name.end()
                                    + ", and an earlier W line " + earlier.start() + " to " + earlier.end()));
        }
    }

    private void addToReference(ReferenceSamples.Claim claimed, PathChunk path, long line) {
        for (int i = 0; i < path.handles.size(); i++) {
            referenceSteps.add(path.handles.get(i));
        }
        if (path.isLast) {
            claimed.target().paths().add(new ReferencePath(graph.segments(), claimed, referenceSteps, line, workers));
            referenceSteps = new PagedLongs();
        }
    }

    private void checkLinkBetween(PathChunk before, PathChunk after, long line) {
        if (before.lastHandle != Segments.NO_HANDLE && after.firstHandle != Segments.NO_HANDLE) {
            findings.count(Check.STEP_LINKS, 1);
            if (!graph.links().joins(before.lastHandle, after.firstHandle)) {
                failLink(findings, line, after, before.lastShown, after.firstShown);
            }
        }
    }

    private static void failLink(Findings found, long line, PathChunk path, String source, String target) {
        found.fail(
                Check.STEP_LINKS,
                line,
                () -> path.shown() + " goes from " + source + " to " + target + " with no link");
    }

    private static String shown(long key, byte[] text, int handle) {
        return MessageText.quoted(SegmentNames.name(key, text) + (Segments.isReverse(handle) ? '-' : '+'));
    }
}
