package lcpan.graph.internal.tools.verify;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import lcpan.core.LcpException;
import lcpan.core.internal.concurrent.Workers;
import lcpan.core.internal.io.text.MessageText;
import lcpan.graph.internal.format.gfa.read.PassedOverLines;
import lcpan.graph.internal.format.gfa.read.PathName;
import lcpan.graph.internal.format.gfa.read.SegmentNames;
import lcpan.graph.internal.primitive.PagedLongs;

/** The first pass over the file: it takes in segments and links, in any order. */
final class GraphLoader {
    private final Segments segments = new Segments();
    private final PagedLongs links = new PagedLongs();
    private final Findings findings;
    private final Reference reference;
    private final Set<String> referenceSamples = new LinkedHashSet<>();
    private final Set<String> samplesWithHaplotypeZero = new HashSet<>();
    private final PassedOverLines passedOver = new PassedOverLines();
    private boolean hasPaths;
    private boolean hasRanks;

    private GraphLoader(Reference reference, Findings findings) {
        this.reference = reference;
        this.findings = findings;
    }

    static Graph load(
            GraphFile file, Reference reference, Findings findings, Workers workers, Consumer<String> warnings) {
        GraphLoader loader = new GraphLoader(reference, findings);
        file.read(GraphChunk::new, loader::add);
        loader.passedOver.warn(file.name(), warnings);
        Links links = new Links(loader.links, loader.segments.handleCount(), workers);
        return new Graph(
                loader.segments,
                links,
                List.copyOf(loader.referenceSamples),
                loader.samplesWithHaplotypeZero,
                loader.hasPaths,
                loader.hasRanks);
    }

    private void add(GraphChunk chunk, long firstLine) {
        findings.add(chunk.findings, firstLine);
        passedOver.add(chunk.passedOver, firstLine);
        referenceSamples.addAll(chunk.referenceSamples);
        for (PathName path : chunk.pathsOfHaplotypeZero) {
            if (reference.onContig(path) == null) {
                samplesWithHaplotypeZero.add(path.sample());
            }
        }
        hasPaths |= chunk.hasPaths;
        hasRanks |= chunk.hasRanks;
        addSegments(chunk, firstLine);
        addLinks(chunk);
    }

    private void addSegments(GraphChunk chunk, long firstLine) {
        long firstPlace = segments.addBlocks(chunk.blocks);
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
