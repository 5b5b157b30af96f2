package lcpan.graph.internal.tools.verify;

import java.util.BitSet;
import lcpan.graph.internal.format.gfa.read.GfaLine;
import lcpan.graph.internal.primitive.PagedLongs;

/**
 * Finds the lines of links that repeat or lead nowhere. The file is read again for this only if the graph has such
 * links.
 */
final class LinkCheck {
    /**
     * {@code slots} has a long for each link: its line in the chunk in the high half, and its {@link Links#sharedSlot}
     * in the low.
     */
    private record Chunk(Findings findings, PagedLongs slots) {}

    private final Graph graph;
    private final Findings findings;
    private final BitSet seen = new BitSet();

    private LinkCheck(Graph graph, Findings findings) {
        this.graph = graph;
        this.findings = findings;
    }

    static void run(GraphFile file, Graph graph, Findings findings) {
        if (!graph.segments().areAllDefined() || graph.links().hasRepeats()) {
            LinkCheck check = new LinkCheck(graph, findings);
            file.read(check::parse, check::add);
        }
    }

    private Chunk parse(GfaLine line) {
        Chunk chunk = new Chunk(new Findings(), new PagedLongs());
        while (line.next()) {
            if (line.type() != 'L') {
                continue;
            }
            int source = handle(line, GfaLine.SOURCE);
            int target = handle(line, GfaLine.TARGET);
            if (source == Segments.NO_HANDLE || target == Segments.NO_HANDLE) {
                int field = source == Segments.NO_HANDLE ? GfaLine.SOURCE : GfaLine.TARGET;
                chunk.findings()
                        .fail(Check.LINK_ENDS, line.linesBefore(), () -> "there is no segment " + line.quoted(field));
            } else {
                chunk.slots()
                        .add(((long) line.linesBefore() << 32) | graph.links().sharedSlot(source, target));
            }
        }
        return chunk;
    }

    private int handle(GfaLine line, int field) {
        return graph.segments().find(line.key(field), line.text(), line.isReverse(field));
    }

    private void add(Chunk chunk, long firstLine) {
        findings.add(chunk.findings(), firstLine);
        for (int i = 0; i < chunk.slots().size(); i++) {
            int slot = (int) chunk.slots().get(i);
            if (seen.get(slot)) {
                findings.fail(
                        Check.LINK_REPEATS,
                        firstLine + (chunk.slots().get(i) >>> 32),
                        () -> "an earlier line has this link, or its reverse");
            }
            seen.set(slot);
        }
    }
}
