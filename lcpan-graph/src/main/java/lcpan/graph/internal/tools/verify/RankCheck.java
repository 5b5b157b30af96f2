package lcpan.graph.internal.tools.verify;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import lcpan.core.internal.concurrent.Workers;
import lcpan.graph.internal.format.gfa.read.GfaLine;
import lcpan.graph.internal.format.gfa.read.PathName;
import lcpan.graph.internal.primitive.PagedLongs;

/** Compares rGFA's rank-0 segments with the reference. For a target with no path, they stand in for one. */
final class RankCheck {
    /**
     * {@code unwalked} holds, for each target with no path, a long for each segment: its position in the high half and
     * its handle in the low half.
     */
    private record Chunk(Findings findings, Map<Target, PagedLongs> unwalked) {}

    private final Graph graph;
    private final Reference reference;
    private final Findings findings;
    private final Workers workers;
    private final Map<Target, PagedLongs> unwalked = new LinkedHashMap<>();

    private RankCheck(Graph graph, Reference reference, Findings findings, Workers workers) {
        this.graph = graph;
        this.reference = reference;
        this.findings = findings;
        this.workers = workers;
    }

    static void run(GraphFile file, Graph graph, Reference reference, Findings findings, Workers workers) {
        if (graph.hasRanks()) {
            RankCheck check = new RankCheck(graph, reference, findings, workers);
            file.read(check::parse, check::add);
            check.unwalked.forEach((target, steps) -> check.addPaths(target, steps.toSortedArray()));
        }
    }

    private Chunk parse(GfaLine line) {
        Chunk chunk = new Chunk(new Findings(), new LinkedHashMap<>());
        while (line.next()) {
            if (line.type() == 'S' && line.numberTag("SR:i:") == 0) {
                checkSegment(line, chunk);
            }
        }
        return chunk;
    }

    private void checkSegment(GfaLine line, Chunk chunk) {
        int handle = graph.segments().find(line.key(GfaLine.SEGMENT_NAME), line.text(), false);
        OrientedRange bases = graph.segments().bases(handle);
        long offset = line.numberTag("SO:i:");
        Target target = reference.targetOfTags(line.stringTag("SN:Z:"), offset, offset + bases.length());
        if (target == null && !reference.isWhole()) {
            return;
        }
        chunk.findings().count(Check.RANK_ZERO, 1);
        if (target == null
                || offset < target.region().offset()
                || offset + bases.length() > target.region().end()) {
            fail(line, chunk, () -> "has SN and SO tags that name no place in the reference");
            return;
        }
        int from = (int) offset - target.region().offset();
        OrientedRange expected = new OrientedRange(target.region().bases(), from, bases.length(), false);
        if (bases.agreement(0, expected, 0, bases.length()) < bases.length()) {
            fail(
                    line,
                    chunk,
                    () -> "is " + bases.shown() + ", but " + target.place(from, from + bases.length()) + " is "
                            + expected.shown());
        }
        if (target.paths().isEmpty()) {
            chunk.unwalked().computeIfAbsent(target, any -> new PagedLongs()).add((offset << 32) | handle);
        }
    }

    private static void fail(GfaLine line, Chunk chunk, Supplier<String> fault) {
        Supplier<String> text = () -> "segment " + line.quoted(GfaLine.SEGMENT_NAME) + " " + fault.get();
        chunk.findings().fail(Check.RANK_ZERO, line.linesBefore(), text);
    }

    private void add(Chunk chunk, long firstLine) {
        findings.add(chunk.findings(), firstLine);
        chunk.unwalked().forEach((target, steps) -> {
            PagedLongs all = unwalked.computeIfAbsent(target, any -> new PagedLongs());
            for (int i = 0; i < steps.size(); i++) {
                all.add(steps.get(i));
            }
        });
    }

    /** Makes a path of each series of segments that follow one another without a gap. */
    private void addPaths(Target target, long[] steps) {
        int first = 0;
        for (int next = 1; next <= steps.length; next++) {
            int last = (int) steps[next - 1];
            long end = (steps[next - 1] >>> 32) + graph.segments().bases(last).length();
            if (next < steps.length && steps[next] >>> 32 == end) {
                checkLink(last, (int) steps[next], target, end - target.region().offset());
                continue;
            }
            PathName range = PathName.range(target.region().contig(), steps[first] >>> 32, end);
            PagedLongs handles = new PagedLongs();
            for (; first < next; first++) {
                handles.add(steps[first] & 0xFFFF_FFFFL);
            }
            ReferenceSamples.Claim claim = new ReferenceSamples.Claim(target, range, "");
            target.paths().add(new ReferencePath(graph.segments(), claim, handles, Findings.NO_LINE, workers));
        }
    }

    private void checkLink(int before, int after, Target target, long position) {
        findings.count(Check.STEP_LINKS, 1);
        if (!graph.links().joins(before, after)) {
            findings.fail(
                    Check.STEP_LINKS,
                    Findings.NO_LINE,
                    () -> "no link joins the rank-0 segments at " + target.place(position - 1, position + 1));
        }
    }
}
