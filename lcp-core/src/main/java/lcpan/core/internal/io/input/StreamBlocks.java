package lcpan.core.internal.io.input;

import java.io.IOException;
import java.io.InputStream;
import lcpan.core.internal.concurrent.ObjectPool;
import org.jspecify.annotations.Nullable;

/** Reads a stream on the calling thread. */
final class StreamBlocks implements BlockSource {
    private final InputStream text;
    private final CountedStream stored;
    private final ObjectPool<byte[]> buffers = Block.newBuffers();

    /** {@code text} is read from {@code stored}, directly or through decoders. */
    StreamBlocks(InputStream text, CountedStream stored) {
        this.text = text;
        this.stored = stored;
    }

    @Override
    public @Nullable Block next() throws IOException {
        Block block = Block.empty(buffers);
        block.to += text.readNBytes(block.bytes, block.from, Block.CAPACITY);
        block.storedBytes = stored.takeUnreported();
        return block.length() == 0 ? null : block;
    }
}
