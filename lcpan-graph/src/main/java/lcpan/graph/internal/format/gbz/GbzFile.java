package lcpan.graph.internal.format.gbz;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lcpan.core.internal.concurrent.Workers;
import lcpan.core.internal.io.output.Output;
import lcpan.core.internal.io.text.ByteList;
import lcpan.graph.internal.primitive.LongList;
import org.jspecify.annotations.Nullable;

/**
 * The whole file: it collects the parts in order, and then writes GBZ 1 with GBWT 5 and GBWTGraph 3.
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

    private final List<Part> parts = new ArrayList<>();

    /** For each region, its {@link RegionPaths#firstNodes}. */
    private final List<long[]> firstNodesByRegion = new ArrayList<>();

    private long visits;
    private long firstId;
    private long endId;

    GbzFile(@Nullable String referenceSample) {
        metadata = new PathMetadata(referenceSample);
    }

    /** Takes the array of a region, which its sweeps may still be filling. */
    void addFirstNodes(long[] firstNodes) {
        firstNodesByRegion.add(firstNodes);
    }

    void add(PartWriter.Written written) {
        firstId = firstId == 0 ? written.firstId : firstId;
        endId = written.endId;
        parts.addAll(written.parts);
        segments += written.visitedSegments;
        visits += written.visits;
        editsOnNoPath += written.editsOnNoPath;
        links += written.links;
    }

    void writeTo(Output output, Workers workers) {
        long sequences = 2 * metadata.paths();
        SdsOutput out = new SdsOutput(output, workers);
        out.pair(GBZ_TAG, GBZ_VERSION).element(0).strings(SOURCE);

        // Each path is stored in both orientations, and each of these ends with a visit to the endmarker.
        out.pair(GBWT_TAG, GBWT_VERSION).element(sequences).element(2 * visits + sequences);
        out.element(2 * firstId - 1).element(2 * endId).element(BIDIRECTIONAL_WITH_METADATA_IN_SIMPLE_SDS);
        String references = metadata.referenceSamples();
        List<String> tags =
                new ArrayList<>(references.isEmpty() ? List.of() : List.of("reference_samples", references));
        tags.addAll(SOURCE);
        out.strings(tags);
        writeRecords(endmarker(), out);
        // Readers ignore the document array samples of any source but their own, so there are none.
        out.element(0);
        metadata.writeTo(out);

        out.pair(GRAPH_TAG, GRAPH_VERSION).element(segments).element(GRAPH_IN_SIMPLE_SDS);
        LabelArray.write(parts, out);
        out.strings(List.of());
        out.offsets(0, List.of());
        out.flush();
    }

    private void writeRecords(byte[] endmarker, SdsOutput out) {
        List<SdsOutput.Lengths> lengths = new ArrayList<>(List.of(SdsOutput.Lengths.of(endmarker.length)));
        parts.forEach(part -> lengths.add(part.recordLengths()));
        long bytes = SdsOutput.Lengths.sum(lengths);
        out.offsets(bytes, lengths);
        out.byteVector(
                bytes,
                lengths.size(),
                i -> i == 0 ? endmarker : parts.get(i - 1).records().get());
    }

    /** Record 0 leads to the first node of each path. Nothing comes before it, so every rank is 0. */
    private byte[] endmarker() {
        LongList targets = new LongList();
        for (long[] firstNodes : firstNodesByRegion) {
            LongList ofRegion = new LongList();
            Arrays.stream(firstNodes).forEach(ofRegion::add);
            ofRegion.sortDistinct();
            targets.addAll(ofRegion);
        }
        ByteList record = new ByteList();
        record.appendVarInt(targets.size());
        for (int edge = 0; edge < targets.size(); edge++) {
            record.appendVarInt(targets.get(edge) - (edge == 0 ? 0 : targets.get(edge - 1)));
            record.appendVarInt(0);
        }
        // Forward and reverse nodes alternate, so each run has one visit.
        for (long[] firstNodes : firstNodesByRegion) {
            for (long node : firstNodes) {
                record.reserve(RunCode.LONGEST);
                RunCode.put(record, targets.firstAtLeast(node), 1, targets.size());
            }
        }
        return record.toArray();
    }
}
