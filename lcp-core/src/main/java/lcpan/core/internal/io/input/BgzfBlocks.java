package lcpan.core.internal.io.input;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.PushbackInputStream;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import lcpan.core.internal.concurrent.ObjectPool;
import lcpan.core.internal.concurrent.TaskQueue;
import lcpan.core.internal.concurrent.Workers;
import lcpan.core.internal.io.text.Bytes;
import org.jspecify.annotations.Nullable;

/** Inflates BGZF on all threads. The calling thread only reads the file and finds where its blocks end. */
public final class BgzfBlocks implements BlockSource {
    public static final int HEADER_BYTES = 18;

    public static final int FOOTER_BYTES = 8;

    /** The most bytes that a BGZF block has, both compressed and inflated. */
    public static final int LARGEST_BLOCK = 1 << 16;

    private final Input input;
    private final CountedStream stored;
    private final PushbackInputStream compressed;
    private final TaskQueue<Block> inflating;
    private final ObjectPool<byte[]> buffers = Block.newBuffers();
    private final ObjectPool<Inflater> inflaters;
    private boolean afterEndMarker;
    private boolean ended;

    /** Plain gzip that follows the BGZF blocks, as when two files were joined with cat. */
    private @Nullable BlockSource rest;

    BgzfBlocks(Input input, CountedStream stored, Workers workers) {
        this.input = input;
        this.stored = stored;
        this.inflaters = new ObjectPool<>(input.codec()::newInflater);
        this.compressed = new PushbackInputStream(new BufferedInputStream(stored, 1 << 18), HEADER_BYTES);
        this.inflating = new TaskQueue<>(workers);
    }

    public static boolean isHeader(byte[] bytes, int from, int to) {
        return to - from >= HEADER_BYTES
                && Bytes.startsWith(bytes, from, to, "\037\213\010\004")
                && Bytes.startsWith(bytes, from + 10, to, "\006\000BC\002\000");
    }

    @Override
    public @Nullable Block next() throws IOException {
        while (!ended && !inflating.isFull()) {
            Block batch = readBatch();
            inflating.add(2L * Block.CAPACITY, () -> inflaters.with(inflater -> inflate(batch, inflater)));
        }
        if (!inflating.isEmpty()) {
            return inflating.take();
        }
        return rest == null ? null : rest.next();
    }

    /** Reads BGZF blocks for as long as both they and their inflated text are sure to fit into one buffer. */
    private Block readBatch() throws IOException {
        Block batch = Block.empty(buffers);
        int textBytes = 0;
        while (Math.max(textBytes, batch.length()) + LARGEST_BLOCK <= Block.CAPACITY && readHeader(batch)) {
            int size = blockSize(batch.bytes, batch.to);
            int body = size - HEADER_BYTES;
            if (body < FOOTER_BYTES) {
                throw input.corrupt("a bgzip block has an impossible size");
            }
            if (compressed.readNBytes(batch.bytes, batch.to + HEADER_BYTES, body) < body) {
                throw input.truncated("it ends inside a bgzip block");
            }
            batch.to += size;
            int inflated = textSize(input, batch.bytes, batch.to);
            textBytes += inflated;
            afterEndMarker = inflated == 0;
        }
        batch.storedBytes = stored.takeUnreported();
        return batch;
    }

    private boolean readHeader(Block batch) throws IOException {
        int read = compressed.readNBytes(batch.bytes, batch.to, HEADER_BYTES);
        if (isHeader(batch.bytes, batch.to, batch.to + read)) {
            return true;
        }
        if (read < HEADER_BYTES && (read > 0 || !afterEndMarker)) {
            throw input.truncated("bgzip's end marker is missing");
        }
        if (read > 0) {
            compressed.unread(batch.bytes, batch.to, read);
            rest = new StreamBlocks(new StrictGzipStream(new CountedStream(compressed)), stored);
        }
        ended = true;
        return false;
    }

    public static int blockSize(byte[] bytes, int blockStart) {
        return ((int) Bytes.word(bytes, blockStart + HEADER_BYTES - 2) & 0xFFFF) + 1;
    }

    private static int textSize(Input input, byte[] bytes, int blockEnd) {
        int size = (int) Bytes.word(bytes, blockEnd - Integer.BYTES);
        if (size < 0 || size > LARGEST_BLOCK) {
            throw input.corrupt("a bgzip block has an impossible size");
        }
        return size;
    }

    private Block inflate(Block batch, Inflater inflater) {
        Block text = Block.empty(buffers);
        for (int at = batch.from; at < batch.to; at += blockSize(batch.bytes, at)) {
            text.to += inflateBlock(input, inflater, batch.bytes, at, text.bytes, text.to);
        }
        text.storedBytes = batch.storedBytes;
        batch.release();
        return text;
    }

    /** Inflates the block at {@code start} into {@code text}, tests its checksum, and returns the size of its text. */
    public static int inflateBlock(
            Input input, Inflater inflater, byte[] blocks, int start, byte[] text, int textStart) {
        int end = start + blockSize(blocks, start);
        int size = textSize(input, blocks, end);
        inflater.reset();
        inflater.setInput(blocks, start + HEADER_BYTES, end - start - HEADER_BYTES - FOOTER_BYTES);
        int inflated;
        try {
            inflated = size == 0 ? 0 : inflater.inflate(text, textStart, size);
        } catch (DataFormatException | RuntimeException e) {
            throw input.corrupt("a bgzip block cannot be inflated");
        }
        CRC32 checksum = new CRC32();
        checksum.update(text, textStart, size);
        if (inflated != size || (int) checksum.getValue() != (int) Bytes.word(blocks, end - FOOTER_BYTES)) {
            throw input.corrupt("a bgzip block does not match its checksum");
        }
        return size;
    }
}
