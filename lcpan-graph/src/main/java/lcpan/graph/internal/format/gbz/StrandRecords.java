package lcpan.graph.internal.format.gbz;

import java.util.Objects;
import lcpan.core.internal.concurrent.Interrupts;
import lcpan.core.internal.io.text.ByteList;
import org.jspecify.annotations.Nullable;

/**
 * The BWT records that one sweep has written, in blocks of neighbouring segments. A record is its number of edges; for
 * each edge the node that it leads to, less that of the edge before, and its rank; and then the runs of edges that the
 * visits take.
 */
final class StrandRecords {
    static final int SEGMENTS_PER_BLOCK = 1 << 15;

    /**
     * The records of one block, in the order of the sweep.
     *
     * @param bytes the records, end to end
     * @param lengths the length of each, in the byte code
     */
    @SuppressWarnings("ArrayRecordComponent") // Blocks are never compared, and too large to copy.
    record Block(byte[] bytes, byte[] lengths) {}

    /** The records of the current block. The sweep writes straight into it. */
    final ByteList bytes = new ByteList();

    private final ByteList lengths = new ByteList();
    private final @Nullable Block[] blocks;
    private final int segments;
    private final boolean reverse;
    private int recordStart;

    StrandRecords(int segments, boolean reverse) {
        this.segments = segments;
        this.reverse = reverse;
        blocks = new Block[(segments + SEGMENTS_PER_BLOCK - 1) / SEGMENTS_PER_BLOCK];
    }

    /** Starts a record, with room for all of it. */
    void begin(int edges, int mostRuns) {
        bytes.reserve(RunCode.LONGEST * (1 + edges + mostRuns));
        bytes.putVarInt(edges);
    }

    void end(int segment) {
        lengths.appendVarInt(bytes.size() - recordStart);
        recordStart = bytes.size();
        if (reverse
                ? segment % SEGMENTS_PER_BLOCK == 0
                : (segment + 1) % SEGMENTS_PER_BLOCK == 0 || segment + 1 == segments) {
            endBlock(segment / SEGMENTS_PER_BLOCK);
        }
    }

    private void endBlock(int block) {
        Interrupts.check();
        blocks[block] = new Block(bytes.toArray(), lengths.toArray());
        bytes.clear();
        lengths.clear();
        recordStart = 0;
    }

    int blockCount() {
        return blocks.length;
    }

    /** Gives a block once, so that its memory is freed as the strands are joined. */
    Block take(int block) {
        Block taken = Objects.requireNonNull(blocks[block]);
        blocks[block] = null;
        return taken;
    }
}
