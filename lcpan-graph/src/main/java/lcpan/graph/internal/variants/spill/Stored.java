package lcpan.graph.internal.variants.spill;

import java.nio.ByteBuffer;

/** Bytes in a {@link SpillStore}. Any thread may read them. */
@FunctionalInterface
public interface Stored {
    /** Some of the bytes, in the machine's byte order. */
    ByteBuffer read(int offset, int length);

    /** All of the bytes that were stored from one array of that length. The result may be that array itself. */
    @SuppressWarnings("ByteBufferBackingArray") // The buffer is the whole array, whether it was kept or read back.
    default byte[] readArray(int length) {
        return read(0, length).array();
    }
}
