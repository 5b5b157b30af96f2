package lcpan.graph.internal.format.gbz;

import lcpan.core.internal.io.text.ByteList;
import lcpan.core.internal.io.text.VarInts;

/** The GBWT's run-length code, for visits in a row that leave a node by the same edge. */
final class RunCode {
    /** The most bytes that a run takes. */
    static final int LONGEST = 2 * VarInts.LONGEST;

    private RunCode() {}

    /** A short run of a record with few edges is one byte. The caller has reserved the room. */
    static void put(ByteList out, int edge, int length, int edges) {
        if (edges >= 255) {
            out.putVarInt(edge);
            out.putVarInt(length - 1);
            return;
        }
        int threshold = edges <= 2 ? 512 >>> edges : 256 / edges;
        out.putByte(edge + edges * (Math.min(length, threshold) - 1));
        if (length >= threshold) {
            out.putVarInt(length - threshold);
        }
    }
}
