package lcpan.graph.internal.tools.merge;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import lcpan.core.ProgressListener;
import lcpan.core.internal.concurrent.ObjectPool;
import lcpan.core.internal.concurrent.Workers;
import lcpan.core.internal.io.input.Input;
import lcpan.core.internal.io.output.OrderedWriter;
import lcpan.core.internal.io.output.Output;
import lcpan.core.internal.io.text.MessageText;
import lcpan.core.internal.io.text.TextBuffer;
import lcpan.graph.internal.format.gfa.read.GfaReader;
import org.jspecify.annotations.Nullable;

/** Writes graphs one after another under one header, each with its ids moved past those of the graphs before. */
public final class GraphMerger {
    /**
     * What a merge did.
     *
     * @param unnamed the graphs with neither paths nor rGFA tags, whose contigs could not be compared
     */
    public record Summary(long segments, long paths, List<String> unnamed) {}

    private final OrderedWriter writer;
    private final Workers workers;
    private final ContigClaims claims;
    private final ObjectPool<TextBuffer> buffers = new ObjectPool<>(TextBuffer::new);
    private final Set<String> headers = new LinkedHashSet<>();
    private final List<String> unnamed = new ArrayList<>();

    /** The graph whose headers were written. */
    private @Nullable Input headed;

    private long shift;
    private long largestSegment;
    private long largestId;
    private long segments;
    private long paths;

    private GraphMerger(Output output, boolean rangesInNames, Workers workers) {
        this.writer = new OrderedWriter(output, workers);
        this.workers = workers;
        this.claims = new ContigClaims(rangesInNames);
    }

    /**
     * Merges into an output that stays the caller's to commit.
     *
     * @param rangesInNames whether a path's name that ends in {@code :START-END} stands for a part of a contig
     */
    public static Summary merge(
            List<Input> graphs, boolean rangesInNames, Output output, Workers workers, ProgressListener progress) {
        graphs.forEach(Input::requireReadable);
        GraphMerger merger = new GraphMerger(output, rangesInNames, workers);
        for (Input graph : graphs) {
            merger.append(graph, progress);
        }
        merger.writer.finish();
        return new Summary(merger.segments, merger.paths, merger.unnamed);
    }

    private void append(Input graph, ProgressListener progress) {
        long graphShift = shift;
        largestSegment = 0;
        largestId = 0;
        new GfaReader(graph, workers, progress)
                .read(
                        lines -> new ShiftedChunk(
                                lines, graphShift, buffers.take().renewed()),
                        (chunk, firstLine) -> write(graph, chunk));
        if (largestId > largestSegment) {
            throw graph.error("a link or path names segment " + largestId
                    + ", which has no S line. Check that the file is complete.");
        }
        if (!claims.settle(graph) && largestSegment > 0) {
            unnamed.add(graph.name());
        }
        shift += largestSegment;
    }

    private void write(Input graph, ShiftedChunk chunk) {
        StringBuilder headerLines = new StringBuilder();
        for (String header : chunk.headers) {
            if (addHeader(graph, header)) {
                headerLines.append(header).append('\n');
            }
        }
        chunk.paths.forEach(path -> claims.addPath(graph, path));
        chunk.rankZeroRanges.forEach(range -> claims.add(graph, range));
        largestSegment = Math.max(largestSegment, chunk.largestSegment);
        largestId = Math.max(largestId, chunk.largestId);
        segments += chunk.segments;
        paths += chunk.paths.size();
        TextBuffer shifted = chunk.out;
        int firstWholeLine = chunk.resumedLength;
        writer.submit(out -> {
            out.append(shifted.bytes(), 0, firstWholeLine).append(headerLines.toString());
            out.append(shifted.bytes(), firstWholeLine, shifted.size());
            buffers.giveBack(shifted);
            return null;
        });
    }

    /** Whether the header is new. */
    private boolean addHeader(Input graph, String header) {
        if (headed == null) {
            headed = graph;
        }
        if (headers.contains(header)) {
            return false;
        }
        if (!headed.equals(graph)) {
            throw graph.error("its header is " + MessageText.quoted(header) + ", but " + headed.name() + " has "
                    + MessageText.some(headers) + ". Build the graphs with the same options.");
        }
        return headers.add(header);
    }
}
