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
import lcpan.core.internal.io.text.MessageText;
import lcpan.graph.internal.format.bgzf.Libdeflate;
import lcpan.graph.internal.format.gfa.read.GfaReader;
import lcpan.graph.internal.format.gfa.read.PathName;
import lcpan.graph.internal.format.gfa.read.WalkRanges;

/** Writes graphs one after another under one header, each with its ids moved past those of the graphs before. */
public final class GraphMerger {
    /**
     * What a merge did.
     *
     * @param movedWalks the W lines whose range was moved, since it overlapped the one before
     * @param unnamed the graphs with neither paths nor rGFA tags, whose contigs could not be compared
     */
    public record Summary(long segments, long paths, long movedWalks, List<String> unnamed) {}

    /** Text that replaces a range of a chunk's output. */
    private record Patch(int from, int to, String text) {}

    private final OrderedWriter writer;
    private final Workers workers;
    private final boolean rangesInNames;
    private final ContigClaims claims = new ContigClaims();
    private final ObjectPool<ByteList> buffers = new ObjectPool<>(ByteList::new);
    private final WalkRanges walkRanges = new WalkRanges();
    private final Headers headers = new Headers();
    private final List<String> unnamed = new ArrayList<>();

    private RangeReading rangeReading = new RangeReading();

    private long shift;
    private long largestSegment;
    private long largestId;
    private long segments;
    private long paths;
    private long movedWalks;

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
        return new Summary(merger.segments, merger.paths, merger.movedWalks, merger.unnamed);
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
        List<Patch> patches = new ArrayList<>();
        patches.add(new Patch(chunk.resumedLength, chunk.resumedLength, headerLines.toString()));
        claimPaths(graph, chunk, patches);
        chunk.rankZeroRanges.forEach(range -> claims.add(graph, range));
        largestSegment = Math.max(largestSegment, chunk.largestSegment);
        largestId = Math.max(largestId, chunk.largestId);
        segments += chunk.segments;

        ByteList shifted = chunk.out;
        writer.submit(out -> {
            int copied = 0;
            for (Patch patch : patches) {
                out.append(shifted.bytes(), copied, patch.from()).append(patch.text());
                copied = patch.to();
            }
            out.append(shifted.bytes(), copied, shifted.size());
            buffers.giveBack(shifted);
            return null;
        });
    }

    private void claimPaths(Input graph, ShiftedChunk chunk, List<Patch> patches) {
        rangeReading.addSegments(chunk);
        for (ShiftedChunk.PathSteps path : chunk.paths) {
            rangeReading.addSteps(path.ids());
            if (path.isLast()) {
                claims.addPath(graph, rangeReading.finish(path.name()), path.isWalk());
                paths++;
            }
            if (path.range() != null) {
                keepApart(graph, path.range(), patches);
            }
        }
    }

    /**
     * A W line counts its haplotype's own bases. After insertions, a range of a contig therefore ends past the start of
     * the next one, which must then start later, as it would in one build of both ranges.
     */
    private void keepApart(Input graph, ShiftedChunk.WalkRange range, List<Patch> patches) {
        if (walkRanges.add(range.walk()).isEmpty()) {
            return;
        }
        if (!claims.continuesContig(range.walk())) {
            throw graph.error("the W line of " + MessageText.quoted(range.walk().name()) + " from "
                    + range.walk().start()
                    + " overlaps an earlier one. Give each range of a contig once, and in order of position.");
        }
        PathName moved = walkRanges.addAtEnd(range.walk());
        patches.add(new Patch(range.from(), range.to(), moved.start() + "\t" + moved.end()));
        movedWalks++;
    }
}
