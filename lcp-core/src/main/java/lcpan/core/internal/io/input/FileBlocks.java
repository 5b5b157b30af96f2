package lcpan.core.internal.io.input;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import lcpan.core.internal.concurrent.ObjectPool;
import lcpan.core.internal.concurrent.TaskQueue;
import lcpan.core.internal.concurrent.Workers;
import org.jspecify.annotations.Nullable;

/** Reads a regular file on all threads. */
final class FileBlocks implements BlockSource {
    /** The JDK reads into a native buffer and copies from there. One of this size stays in cache for the copy. */
    private static final int BYTES_PER_READ = 1 << 18;

    private final Input input;
    private final FileChannel file;
    private final long size;
    private final TaskQueue<Block> reads;
    private final ObjectPool<byte[]> buffers = Block.newBuffers();
    private long offset;

    FileBlocks(Input input, FileChannel file, long size, Workers workers) {
        this.input = input;
        this.file = file;
        this.size = size;
        this.reads = new TaskQueue<>(workers);
    }

    @Override
    public @Nullable Block next() {
        for (; offset < size && !reads.isFull(); offset += Block.CAPACITY) {
            long from = offset;
            reads.add(Block.CAPACITY, () -> read(from));
        }
        return reads.isEmpty() ? null : reads.take();
    }

    private Block read(long from) {
        Block block = Block.empty(buffers);
        int length = (int) Math.min(Block.CAPACITY, size - from);
        try {
            while (block.length() < length) {
                int wanted = Math.min(BYTES_PER_READ, length - block.length());
                int read = file.read(ByteBuffer.wrap(block.bytes, block.to, wanted), from + block.length());
                if (read < 0) {
                    throw input.error("the file shrank while it was read. Run again once it is complete.");
                }
                block.to += read;
            }
        } catch (IOException e) {
            throw input.unreadable(e);
        }
        block.storedBytes = length;
        return block;
    }
}
