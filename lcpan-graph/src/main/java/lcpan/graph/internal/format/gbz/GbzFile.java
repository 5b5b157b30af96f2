package lcpan.graph.internal.format.gbz;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lcpan.core.internal.io.output.Output;
import lcpan.core.internal.io.text.ByteList;
import lcpan.graph.internal.primitive.LongList;
import lcpan.graph.internal.variants.spill.SpillStore;
import org.jspecify.annotations.Nullable;

/**
 * The whole file: it collects the regions in order, and then writes GBZ 1 with GBWT 5 and GBWTGraph 3.
 *
 * <pre>
 * GBZ header, tags
 * GBWT header, tags, the BWT (where each record starts; the records), no document array samples, metadata
 * GBWTGraph header, the nodes' labels, no translation
 * </pre>
 */
final class GbzFile {
    private static final int GBZ_TAG = 0x205A4247;
    private static final int GBZ_VERSION = 1;
    private static final int GBWT_TAG = 0x6B376B37;
    private static final int GBWT_VERSION = 5;
    private static final int BIDIRECTIONAL_WITH_METADATA_IN_SIMPLE_SDS = 0b111;
    private static final int GRAPH_TAG = 0x6B3764AF;
    private static final int GRAPH_VERSION = 3;
    private static final int GRAPH_IN_SIMPLE_SDS = 0b10;
    private static final List<String> SOURCE = List.of("source", "lcpan");

    final PathMetadata metadata;
    long segments;
    long links;
    long editsOnNoPath;

    private final Spool records;
    private final Spool recordLengths;
    private final LabelStore labels;

    /** For each path, the node at which it starts, and then that at which its reverse does. */
    private final LongList firstNodes = new LongList();

    private long visits;
    private long firstId;
    private long lastId;

    GbzFile(SpillStore store, @Nullable String referenceSample) {
        metadata = new PathMetadata(referenceSample);
        records = new Spool(store);
        recordLengths = new Spool(store);
        labels = new LabelStore(store);
    }

    /** Starts a region, whose blocks follow. */
    void add(IndexedRegion region) {
        if (firstId == 0) {
            firstId = region.firstVisitedId;
        } else {
            addUnvisited(Math.toIntExact(region.firstVisitedId - lastId - 1));
        }
        lastId = region.lastVisitedId;
        segments += region.counts.visitedSegments;
        visits += region.counts.totalVisits;
        editsOnNoPath += region.counts.editsOnNoPath;
        links += region.forward.links;
        for (int path = 0; path < region.forward.firstNodes.length; path++) {
            firstNodes.add(region.forward.firstNodes[path]);
            firstNodes.add(region.reverse.firstNodes[path]);
        }
    }

    /** A segment on no path has two records without edges, of one byte each, and an empty label. */
    private void addUnvisited(int count) {
        byte[] ones = new byte[2 * count];
        Arrays.fill(ones, (byte) 1);
        records.add(new byte[2 * count]);
        recordLengths.add(ones);
        labels.addEmpty(count);
    }

    void add(IndexedRegion.Block block) {
        records.add(block.records());
        recordLengths.add(block.recordLengths());
        labels.add(block.labels());
    }

    void writeTo(Output output) {
        addEndmarker();
        long ids = lastId - firstId + 1;
        SdsOutput out = new SdsOutput(output);
        out.pair(GBZ_TAG, GBZ_VERSION).element(0).strings(SOURCE);

        // Each path is stored in both orientations, and each of these ends with a visit to the endmarker.
        out.pair(GBWT_TAG, GBWT_VERSION).element(firstNodes.size()).element(2 * visits + firstNodes.size());
        out.element(2 * firstId - 1).element(2 * lastId + 2).element(BIDIRECTIONAL_WITH_METADATA_IN_SIMPLE_SDS);
        String references = metadata.referenceSamples();
        List<String> tags =
                new ArrayList<>(references.isEmpty() ? List.of() : List.of("reference_samples", references));
        tags.addAll(SOURCE);
        out.strings(tags);
        out.offsets(records.size(), 2 * ids + 1, recordLengths);
        out.byteVector(records.size(), records);
        // Readers ignore the document array samples of any source but their own, so there are none.
        out.element(0);
        metadata.writeTo(out);

        out.pair(GRAPH_TAG, GRAPH_VERSION).element(segments).element(GRAPH_IN_SIMPLE_SDS);
        labels.writeTo(out, ids);
        out.strings(List.of());
        out.offsets(0, 0, List.of());
        out.flush();
    }

    /** Record 0 leads to the first node of each path. Nothing comes before it, so every rank is 0. */
    private void addEndmarker() {
        LongList targets = new LongList();
        targets.addAll(firstNodes);
        targets.sortDistinct();
        ByteList record = new ByteList();
        record.appendVarInt(targets.size());
        for (int edge = 0; edge < targets.size(); edge++) {
            record.appendVarInt(targets.get(edge) - (edge == 0 ? 0 : targets.get(edge - 1)));
            record.appendVarInt(0);
        }
        // Forward and reverse nodes alternate, so each run has one visit.
        for (int path = 0; path < firstNodes.size(); path++) {
            record.reserve(RunCode.LONGEST);
            RunCode.put(record, targets.firstAtLeast(firstNodes.get(path)), 1, targets.size());
        }
        ByteList length = new ByteList();
        length.appendVarInt(record.size());
        records.addFirst(record.toArray());
        recordLengths.addFirst(length.toArray());
    }
}
