package lcpan.graph.internal.format.gbz;

import java.util.List;
import lcpan.core.internal.concurrent.Workers;
import lcpan.core.internal.io.text.ByteList;
import lcpan.core.internal.io.text.VarInts;
import lcpan.graph.internal.primitive.NumberReader;

/**
 * One region's share of a GBZ: the records of both strands and the labels, of its first to its last visited segment.
 */
final class IndexedRegion {
    /**
     * Some neighbouring segments.
     *
     * @param records for each segment, its forward record and then its reverse one
     * @param recordLengths the length of each record, in the byte code
     * @param labels the segments' bases
     */
    @SuppressWarnings("ArrayRecordComponent") // Blocks are never compared, and too large to copy.
    record Block(byte[] records, byte[] recordLengths, NodeLabels.Block labels) {}

    final long firstVisitedId;
    final long lastVisitedId;
    final VisitCounts counts;
    final Sweep forward;
    final Sweep reverse;

    private final RegionPaths paths;

    /** Runs the two sweeps side by side. The region must have a path. */
    IndexedRegion(RegionPaths paths, Workers workers) {
        this.paths = paths;
        counts = new VisitCounts(paths);
        int[] visits = counts.visits;
        List<Sweep> sweeps = workers.map(2, strand -> new Sweep(paths, visits, strand == 1).run());
        forward = sweeps.get(0);
        reverse = sweeps.get(1);
        int first = 0;
        while (visits[first] == 0) {
            first++;
        }
        int last = visits.length - 1;
        while (visits[last] == 0) {
            last--;
        }
        firstVisitedId = paths.firstId + first;
        lastVisitedId = paths.firstId + last;
    }

    int firstBlock() {
        return (int) (firstVisitedId - paths.firstId) / StrandRecords.SEGMENTS_PER_BLOCK;
    }

    int lastBlock() {
        return (int) (lastVisitedId - paths.firstId) / StrandRecords.SEGMENTS_PER_BLOCK;
    }

    /** Interleaves the two strands of a block. Any thread may ask for each block once. */
    Block block(int block) {
        int blockStart = block * StrandRecords.SEGMENTS_PER_BLOCK;
        int segments = Math.min(StrandRecords.SEGMENTS_PER_BLOCK, counts.visits.length - blockStart);
        int from = (int) Math.max(0, firstVisitedId - paths.firstId - blockStart);
        int to = (int) Math.min(segments, lastVisitedId + 1 - paths.firstId - blockStart);
        StrandRecords.Block ascending = forward.records.take(block);
        StrandRecords.Block descending = reverse.records.take(block);
        int[] forwardStarts = starts(ascending, segments);
        int[] reverseStarts = starts(descending, segments);
        byte[] records = new byte
                [forwardStarts[to]
                        - forwardStarts[from]
                        + reverseStarts[segments - from]
                        - reverseStarts[segments - to]];
        ByteList lengths = new ByteList();
        lengths.reserve(ascending.lengths().length + descending.lengths().length + VarInts.LONGEST);
        int at = 0;
        for (int i = from; i < to; i++) {
            at = copy(ascending, forwardStarts, i, records, at, lengths);
            at = copy(descending, reverseStarts, segments - 1 - i, records, at, lengths);
        }
        return new Block(
                records,
                lengths.toArray(),
                NodeLabels.of(paths.layout, counts.visits, blockStart + from, blockStart + to));
    }

    private static int[] starts(StrandRecords.Block block, int records) {
        NumberReader lengths = new NumberReader(List.of(block.lengths()).iterator());
        int[] starts = new int[records + 1];
        for (int i = 0; i < records; i++) {
            starts[i + 1] = starts[i] + (int) lengths.nextVarInt();
        }
        return starts;
    }

    private static int copy(StrandRecords.Block block, int[] starts, int record, byte[] out, int at, ByteList lengths) {
        int length = starts[record + 1] - starts[record];
        System.arraycopy(block.bytes(), starts[record], out, at, length);
        lengths.putVarInt(length);
        return at + length;
    }
}
