package lcpan.graph.internal.format.gbz;

import java.nio.ByteBuffer;
import java.util.BitSet;
import java.util.function.Supplier;
import lcpan.graph.internal.variants.spill.SpillStore;
import lcpan.graph.internal.variants.spill.Stored;

/**
 * The records and labels of some neighbouring segments. They wait until the end of the build, since each structure of a
 * GBZ starts with its size. Past the store's budget they wait in a temporary file.
 *
 * @param records for each segment, its forward record and then its reverse one
 * @param recordLengths the length of each record
 * @param bases the segments' bases, end to end, as a serialized {@code PackedDna}
 * @param labelLengths the length of each segment, which is 0 for one on no path
 * @param letters the letters that occur in the bases
 */
record Part(
        Supplier<byte[]> records,
        SdsOutput.Lengths recordLengths,
        Supplier<byte[]> bases,
        SdsOutput.Lengths labelLengths,
        BitSet letters) {
    /** Takes over an array. Any thread may ask for it again. */
    static Supplier<byte[]> stored(byte[] bytes, SpillStore store) {
        Stored stored = store.put(ByteBuffer.wrap(bytes));
        int length = bytes.length;
        return () -> stored.readArray(length);
    }
}
