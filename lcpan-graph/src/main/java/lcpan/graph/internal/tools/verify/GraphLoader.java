package lcpan.graph.internal.tools.verify;

import lcpan.core.LcpException;
import lcpan.core.internal.concurrent.Workers;
import lcpan.core.internal.io.text.MessageText;
import lcpan.graph.internal.format.gfa.read.SegmentNames;
import lcpan.graph.internal.primitive.PagedLongs;

/** The first pass over the file: it takes in segments and links, in any order. */
final class GraphLoader {
    private final Segments segments = new Segments();
    private final PagedLongs links = new PagedLongs();
    private final Findings findings;
    private String referenceSample = "";
    private boolean hasPaths;
    private boolean hasRanks;

    private GraphLoader(Findings findings) {
        this.findings = findings;
    }

    static Graph load(GraphFile file, Findings findings, Workers workers) {
        GraphLoader loader = new GraphLoader(findings);
        file.read(GraphChunk::new, loader::add);
        Links links = new Links(loader.links, loader.segments.handleCount(), workers);
        return new Graph(loader.segments, links, loader.referenceSample, loader.hasPaths, loader.hasRanks);
    }

    private void add(GraphChunk chunk, long firstLine) {
        findings.add(chunk.findings, firstLine);
        referenceSample = referenceSample.isEmpty() ? chunk.referenceSample : referenceSample;
        hasPaths |= chunk.hasPaths;
        hasRanks |= chunk.hasRanks;
        addSegments(chunk, firstLine);
        addLinks(chunk);
    }

    private void addSegments(GraphChunk chunk, long firstLine) {
        long firstPlace = segments.addParts(chunk.parts);
        for (int i = 0; i < chunk.segments.size(); i += 3) {
            long key = chunk.segments.get(i);
            if (!segments.define(segments.mention(key, chunk.text), firstPlace + chunk.segments.get(i + 1))) {
                findings.fail(
                        Check.SEGMENT_NAMES,
                        firstLine + chunk.segments.get(i + 2),
                        () -> "segment " + MessageText.quoted(SegmentNames.name(key, chunk.text))
                                + " is defined again");
            }
        }
        findings.count(Check.SEGMENT_NAMES, chunk.segments.size() / 3);
        findings.count(Check.SEQUENCES, chunk.segments.size() / 3);
    }

    private void addLinks(GraphChunk chunk) {
        int count = chunk.links.size() / 2;
        if (links.size() + count > Links.MOST) {
            throw new LcpException("the graph has more than the limit of " + MessageText.count(Links.MOST)
                    + " links. Take its contigs one by one.");
        }
        for (int i = 0; i < count; i++) {
            links.add(Links.pair(handle(chunk, 2 * i), handle(chunk, 2 * i + 1)));
        }
        findings.count(Check.LINK_ENDS, count);
        findings.count(Check.LINK_OVERLAPS, count);
        findings.count(Check.LINK_REPEATS, count);
    }

    private int handle(GraphChunk chunk, int index) {
        long end = chunk.links.get(index);
        return Segments.handle(segments.mention(end >> 1, chunk.text), (end & 1) == 1);
    }
}
