package lcpan.graph.internal.tools.merge;

import java.util.ArrayList;
import java.util.List;
import lcpan.core.ProgressListener;
import lcpan.core.internal.concurrent.ObjectPool;
import lcpan.core.internal.concurrent.Workers;
import lcpan.core.internal.io.input.Input;
import lcpan.core.internal.io.output.OrderedWriter;
import lcpan.core.internal.io.output.Output;
import lcpan.core.internal.io.text.ByteList;
import lcpan.graph.internal.format.bgzf.Libdeflate;
import lcpan.graph.internal.format.gfa.read.GfaReader;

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
    private final boolean rangesInNames;
    private final ContigClaims claims = new ContigClaims();
    private final ObjectPool<ByteList> buffers = new ObjectPool<>(ByteList::new);
    private final Headers headers = new Headers();
    private final List<String> unnamed = new ArrayList<>();

    private RangeReading rangeReading = new RangeReading();

    private long shift;
    private long largestSegment;
    private long largestId;
    private long segments;
    private long paths;

    private GraphMerger(Output output, boolean rangesInNames, Workers workers) {
        this.writer = new OrderedWriter(output, workers, Libdeflate.CODEC::newDeflater);
        this.workers = workers;
        this.rangesInNames = rangesInNames;
    }

    /**
     * Writes the merged graph. The caller commits the output.
     *
     * @param rangesInNames whether a path's name that ends in {@code :START-END} or {@code [START-END]} stands for a
     * range of a contig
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
        rangeReading = new RangeReading();
        new GfaReader(graph, workers, progress)
                .read(
                        lines -> new ShiftedChunk(
                                lines, graphShift, rangesInNames, buffers.take().renewed()),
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
        for (Headers.Header header : chunk.headers) {
            if (headers.add(graph, header)) {
                headerLines.append(header.text()).append('\n');
            }
        }
        claimPaths(graph, chunk);
        chunk.rankZeroRanges.forEach(range -> claims.add(graph, range));
        largestSegment = Math.max(largestSegment, chunk.largestSegment);
        largestId = Math.max(largestId, chunk.largestId);
        segments += chunk.segments;

        ByteList shifted = chunk.out;
        int firstWholeLine = chunk.resumedLength;
        writer.submit(out -> {
            out.append(shifted.bytes(), 0, firstWholeLine).append(headerLines.toString());
            out.append(shifted.bytes(), firstWholeLine, shifted.size());
            buffers.giveBack(shifted);
            return null;
        });
    }

    private void claimPaths(Input graph, ShiftedChunk chunk) {
        rangeReading.addSegments(chunk);
        for (ShiftedChunk.PathSteps path : chunk.paths) {
            rangeReading.addSteps(path.ids());
            if (path.isLast()) {
                claims.addPath(graph, rangeReading.finish(path.name()));
                paths++;
            }
        }
    }
}
