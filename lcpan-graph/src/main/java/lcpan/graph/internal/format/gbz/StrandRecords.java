package lcpan.graph.internal.format.gbz;

import java.util.Arrays;
import lcpan.core.internal.concurrent.Interrupts;
import lcpan.core.internal.io.text.ByteList;
import lcpan.core.internal.io.text.Bytes;
import lcpan.core.internal.io.text.VarInts;

/**
 * The BWT records that one sweep has written. A record is its number of edges; for each edge the node that it leads to,
 * less that of the edge before, and its rank; and then the runs of edges that the visits take.
 */
final class StrandRecords {
    /** Records are kept in blocks, since a stretch under one huge deletion could outgrow an array. */
    static final int SEGMENTS_PER_BLOCK = 1 << 16;

    private static final int USUAL_RECORD_BYTES = 14;
    private static final byte[] FREED = {};

    /** The records of the current block, in the order of the sweep, which writes straight into it. */
    final ByteList bytes;

    private final byte[][] blocks;

    /** By segment, where its record starts in its block, and how long it is. */
    private final int[] starts;

    private final int[] lengths;
    private final boolean reverse;
    private int recordStart;

    StrandRecords(int segments, boolean reverse) {
        this.reverse = reverse;
        bytes = new ByteList(new byte[USUAL_RECORD_BYTES * Math.min(segments, SEGMENTS_PER_BLOCK)]);
        blocks = new byte[(segments - 1) / SEGMENTS_PER_BLOCK + 1][];
        starts = new int[segments];
        lengths = new int[segments];
    }

    static int blockStart(int segment) {
        return segment & -SEGMENTS_PER_BLOCK;
    }

    /** Starts a record, with room for all of it. */
    void begin(int edges, int mostRuns) {
        bytes.reserve(RunCode.LONGEST * (1 + edges + mostRuns));
        bytes.putVarInt(edges);
    }

    void end(int segment) {
        starts[segment] = recordStart;
        lengths[segment] = bytes.size() - recordStart;
        recordStart = bytes.size();
        int bound = reverse ? segment : segment + 1;
        if (bound == blockStart(bound) || bound == starts.length) {
            endBlock(segment / SEGMENTS_PER_BLOCK);
        }
    }

    /** A block keeps the list's spare room, since records are copied in whole words. */
    private void endBlock(int block) {
        Interrupts.check();
        blocks[block] =
                blocks.length == 1 ? bytes.bytes() : Arrays.copyOf(bytes.bytes(), bytes.size() + ByteList.SLACK);
        bytes.clear();
        recordStart = 0;
    }

    /** Appends both records of each of the segments [from, to), which are in one block, and frees that block. */
    static void interleave(
            StrandRecords forward, StrandRecords reverse, int from, int to, ByteList out, ByteList outLengths) {
        int block = from / SEGMENTS_PER_BLOCK;
        out.reserve(forward.blocks[block].length + reverse.blocks[block].length);
        outLengths.reserve(VarInts.LONGEST * (to - from));
        for (int segment = from; segment < to; segment++) {
            forward.copy(block, segment, out, outLengths);
            reverse.copy(block, segment, out, outLengths);
        }
        forward.blocks[block] = FREED;
        reverse.blocks[block] = FREED;
    }

    private void copy(int block, int segment, ByteList out, ByteList outLengths) {
        byte[] source = blocks[block];
        int length = lengths[segment];
        int at = starts[segment];
        if (length <= 2 * Long.BYTES) {
            // Two whole words are copied whatever the length, since a loop over them would be mispredicted.
            int end = out.size() + length;
            out.put(Bytes.word(source, at), Long.BYTES);
            out.put(Bytes.word(source, at + Long.BYTES), Long.BYTES);
            out.setSize(end);
        } else {
            out.append(source, at, at + length);
        }
        outLengths.putVarInt(length);
    }
}
