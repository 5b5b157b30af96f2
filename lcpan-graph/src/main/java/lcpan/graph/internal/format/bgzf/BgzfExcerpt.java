package lcpan.graph.internal.format.bgzf;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Iterator;
import java.util.Map;
import java.util.NavigableMap;
import java.util.zip.CRC32;
import lcpan.core.internal.io.input.BgzfBlocks;

/**
 * Some ranges of a BGZF file, as a BGZF stream of their own, which is then inflated on all threads like any other.
 * Blocks that lie wholly inside a range are passed on as they are. The text that a range has of its first and last
 * block is put into new blocks, without compression.
 */
public final class BgzfExcerpt extends InputStream {
    /** A new block holds no more text than this, so that it stays within the size limit with its header and footer. */
    private static final int LARGEST_TEXT = BgzfBlocks.LARGEST_BLOCK / 2;

    /** Deflate's header of uncompressed data: a byte that marks the last data, the length, and its complement. */
    private static final int DEFLATE_HEADER_BYTES = 5;

    private final BgzfFile file;
    private final Iterator<Map.Entry<Long, Long>> ranges;

    /** The virtual offsets of what is left of the current range. */
    private long from;

    private long to;

    /** What is left of the new block that is being passed on. */
    private ByteBuffer newBlock = ByteBuffer.allocate(0);

    /** The addresses of the file's own bytes that are being passed on. */
    private long copyFrom;

    private long copyTo;
    private boolean ended;

    /**
     * {@code ranges} maps the start of each range to its end, both as {@link BgzfFile#position} gives them. Ranges may
     * overlap, and each byte is still passed on once. Closing the excerpt closes the file.
     */
    public BgzfExcerpt(BgzfFile file, NavigableMap<Long, Long> ranges) {
        this.file = file;
        this.ranges = ranges.entrySet().iterator();
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] target, int at, int length) throws IOException {
        while (!newBlock.hasRemaining() && copyFrom == copyTo) {
            if (ended) {
                return -1;
            }
            advance();
        }
        if (newBlock.hasRemaining()) {
            int count = Math.min(length, newBlock.remaining());
            newBlock.get(target, at, count);
            return count;
        }
        int count = file.readCompressed(copyFrom, target, at, (int) Math.min(length, copyTo - copyFrom));
        copyFrom += count;
        return count;
    }

    private void advance() throws IOException {
        if (from < to) {
            advanceInRange();
        } else if (ranges.hasNext()) {
            Map.Entry<Long, Long> range = ranges.next();
            from = Math.max(range.getKey(), to);
            to = Math.max(range.getValue(), to);
        } else {
            newBlock = ByteBuffer.wrap(BgzfFile.END_MARKER);
            ended = true;
        }
    }

    private void advanceInRange() throws IOException {
        boolean inLastBlock = BgzfFile.addressOf(from) == BgzfFile.addressOf(to);
        if (!inLastBlock && BgzfFile.offsetInBlock(from) == 0) {
            copyFrom = BgzfFile.addressOf(from);
            copyTo = BgzfFile.addressOf(to);
            from = BgzfFile.startOfBlock(copyTo);
            return;
        }
        file.seek(from);
        int length = Math.min(LARGEST_TEXT, inLastBlock ? (int) (to - from) : file.available());
        from = length == file.available() ? BgzfFile.startOfBlock(file.nextAddress()) : from + length;
        newBlock = uncompressedBlock(file.readNBytes(length));
    }

    private static ByteBuffer uncompressedBlock(byte[] text) {
        CRC32 checksum = new CRC32();
        checksum.update(text);
        int size = BgzfBlocks.HEADER_BYTES + DEFLATE_HEADER_BYTES + text.length + BgzfBlocks.FOOTER_BYTES;
        ByteBuffer block = ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
        block.put(BgzfFile.END_MARKER, 0, BgzfBlocks.HEADER_BYTES - Short.BYTES).putShort((short) (size - 1));
        block.put((byte) 1)
                .putShort((short) text.length)
                .putShort((short) ~text.length)
                .put(text);
        return block.putInt((int) checksum.getValue()).putInt(text.length).flip();
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
