package lcpan.graph.internal.format.gbz;

import java.util.ArrayList;
import java.util.List;
import lcpan.core.internal.concurrent.Workers;
import lcpan.core.internal.io.text.ByteList;
import lcpan.graph.internal.variants.spill.SpillStore;

/** Sweeps neighbouring stretches, and stores their records and labels as {@link Part}s. It serves one task. */
final class PartWriter {
    /** What a task hands on. It holds none of the buffers, since it may wait long for its turn. */
    static final class Written {
        final List<Part> parts = new ArrayList<>();

        // The parts have the ids [firstId, endId).
        long firstId;
        long endId;

        long visitedSegments;
        long visits;
        long links;
        long editsOnNoPath;
    }

    private final Written written = new Written();
    private final SpillStore store;
    private final Workers workers;
    private final ByteList records = new ByteList();
    private final ByteList recordLengths = new ByteList();
    private final NodeLabels labels = new NodeLabels();
    private int segmentsInPart;

    PartWriter(SpillStore store, Workers workers) {
        this.store = store;
        this.workers = workers;
    }

    /** A file's ids run from its first to its last visited segment, so any others at its ends are left out. */
    void add(Stretch stretch, boolean startsFile, boolean endsFile) {
        SegmentTable table = new SegmentTable(stretch);
        List<Sweep> sweeps = (stretch.segments > StrandRecords.SEGMENTS_PER_BLOCK ? workers : Workers.NONE)
                .map(2, strand -> new Sweep(stretch, table, strand == 1).run());
        int from = 0;
        while (startsFile && table.visits[from] == 0) {
            from++;
        }
        int to = stretch.segments;
        while (endsFile && table.visits[to - 1] == 0) {
            to--;
        }
        long idOfSegment0 = stretch.paths.firstId + stretch.firstSegment;
        written.firstId = written.firstId == 0 ? idOfSegment0 + from : written.firstId;
        written.endId = idOfSegment0 + to;
        written.visitedSegments += table.visitedSegments;
        written.visits += table.totalVisits;
        written.editsOnNoPath += table.editsOnNoPath;
        written.links += sweeps.get(0).links;
        for (int start = from, end; start < to; start = end) {
            end = Math.min(to, StrandRecords.blockStart(start) + StrandRecords.SEGMENTS_PER_BLOCK);
            if (segmentsInPart + end - start > StrandRecords.SEGMENTS_PER_BLOCK) {
                endPart();
            }
            StrandRecords.interleave(sweeps.get(0).records, sweeps.get(1).records, start, end, records, recordLengths);
            labels.add(stretch, table, start, end);
            segmentsInPart += end - start;
        }
    }

    Written finish() {
        endPart();
        return written;
    }

    /** Stores what has been added since the last part. */
    private void endPart() {
        SdsOutput.Lengths ofRecords =
                new SdsOutput.Lengths(Part.stored(recordLengths.toArray(), store), 2 * segmentsInPart, records.size());
        written.parts.add(labels.toPart(Part.stored(records.toArray(), store), ofRecords, store));
        records.clear();
        recordLengths.clear();
        segmentsInPart = 0;
    }
}
