package lcpan.graph.internal.variants.spill;

import java.nio.ByteBuffer;

/** Bytes in a {@link SpillStore}. Any thread may read them. */
@FunctionalInterface
public interface Stored {
    /** A part of them, in the machine's byte order. */
    ByteBuffer read(int offset, int length);
}
