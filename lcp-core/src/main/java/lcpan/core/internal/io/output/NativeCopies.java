package lcpan.core.internal.io.output;

import java.nio.ByteBuffer;
import lcpan.core.internal.concurrent.Interrupts;
import lcpan.core.internal.concurrent.ObjectPool;
import lcpan.core.internal.io.text.ByteList;

/**
 * Writes text through small buffers outside the Java heap. The operating system cannot write from the heap, so some
 * copy is needed. Left to itself, Java would keep a buffer for each thread, as large as the largest text ever written.
 */
final class NativeCopies {
    /** Small enough to stay in the processor's cache between the copy and the write. */
    private static final int BUFFER_BYTES = 1 << 18;

    private final ObjectPool<ByteBuffer> buffers = new ObjectPool<>(() -> ByteBuffer.allocateDirect(BUFFER_BYTES));
    private final Output output;

    NativeCopies(Output output) {
        this.output = output;
    }

    /** Writes a text at an offset of a new file, or else at the end of the output. */
    void write(ByteList text, long offset) {
        ByteBuffer buffer = buffers.take();
        for (int from = 0; from < text.size(); from += BUFFER_BYTES) {
            Interrupts.check();
            buffer.clear()
                    .put(text.bytes(), from, Math.min(BUFFER_BYTES, text.size() - from))
                    .flip();
            if (output.isNewFile()) {
                output.writeAt(buffer, offset + from);
            } else {
                output.write(buffer);
            }
        }
        buffers.giveBack(buffer);
    }
}
