package lcpan.graph.internal.format.bgzf;

import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.zip.Inflater;
import lcpan.core.internal.io.input.BgzfBlocks;
import lcpan.core.internal.io.input.Decoding;
import lcpan.core.internal.io.input.Input;

/**
 * A BGZF file that is read at any place, by one thread, with the checksum of every block tested.
 *
 * <p>A place is a virtual offset, as in section 4.1 of the SAM specification: the address of a block in the file,
 * shifted left by 16 bits, and an offset in that block's inflated text. Places come from an index, so one that leads
 * to no block gives an {@link UnusableIndexException}.
 */
public final class BgzfFile extends InputStream {
    static final int OFFSET_BITS = 16;

    /** The empty block that ends every BGZF file. */
    static final byte[] END_MARKER =
            HexFormat.of().parseHex("1f8b08040000000000ff0600424302001b0003000000000000000000");

    private final Input input;
    private final RandomAccessFile file;
    private final long fileSize;
    private final Inflater inflater = Libdeflate.CODEC.newInflater();
    private final byte[] compressed = new byte[BgzfBlocks.LARGEST_BLOCK + Long.BYTES];
    private final byte[] text = new byte[BgzfBlocks.LARGEST_BLOCK];

    /** The address of the block whose text is loaded, or -1 before the first. */
    private long address = -1;

    private long nextAddress;
    private int textSize;
    private int offset;

    /** {@code input} must be a regular file. */
    public BgzfFile(Input input) throws IOException {
        this.input = input;
        this.file = new RandomAccessFile(input.file().orElseThrow().toFile(), "r");
        this.fileSize = file.length();
    }

    /** The virtual offset of the start of the block at an address. */
    public static long startOfBlock(long address) {
        return address << OFFSET_BITS;
    }

    static long addressOf(long virtualOffset) {
        return virtualOffset >>> OFFSET_BITS;
    }

    /** The offset in its block's text that a virtual offset stands for. */
    public static int offsetInBlock(long virtualOffset) {
        return (int) virtualOffset & ((1 << OFFSET_BITS) - 1);
    }

    /** False for a file that was cut short. */
    public boolean hasEndMarker() throws IOException {
        int size = END_MARKER.length;
        return fileSize >= size
                && readCompressed(fileSize - size, compressed, 0, size) == size
                && Arrays.equals(compressed, 0, size, END_MARKER, 0, size);
    }

    /** Whether the file holds BCF. It is left at its start. */
    public boolean isBcf() throws IOException {
        seek(0);
        byte[] first = readNBytes(Long.BYTES);
        seek(0);
        return Decoding.startsAsBcf(first, 0, first.length);
    }

    public void seek(long virtualOffset) throws IOException {
        if (addressOf(virtualOffset) != address) {
            load(addressOf(virtualOffset));
        }
        UnusableIndexException.requireFit(offsetInBlock(virtualOffset) <= textSize);
        offset = offsetInBlock(virtualOffset);
    }

    /**
     * The virtual offset of the next byte. The end of a block, any empty blocks after it and the start of the next one
     * are all the same place. This always gives the last of them, so that places can be compared.
     */
    public long position() throws IOException {
        return hasMore() ? startOfBlock(address) | offset : startOfBlock(fileSize);
    }

    /** The next byte, which is left to be read, or -1 at the end of the file. */
    public int peek() throws IOException {
        return hasMore() ? Byte.toUnsignedInt(text[offset]) : -1;
    }

    @Override
    public int read() throws IOException {
        return hasMore() ? Byte.toUnsignedInt(text[offset++]) : -1;
    }

    @Override
    public int read(byte[] target, int at, int length) throws IOException {
        if (!hasMore()) {
            return -1;
        }
        int count = Math.min(length, textSize - offset);
        System.arraycopy(text, offset, target, at, count);
        offset += count;
        return count;
    }

    @Override
    public long skip(long bytes) throws IOException {
        long left = bytes;
        while (left > 0 && hasMore()) {
            int count = (int) Math.min(left, textSize - offset);
            offset += count;
            left -= count;
        }
        return bytes - left;
    }

    /** How many bytes of the current block are still to be read. */
    @Override
    public int available() {
        return textSize - offset;
    }

    long nextAddress() {
        return nextAddress;
    }

    /** Reads bytes of the file as they are stored, and returns how many. They are fewer only at its end. */
    int readCompressed(long from, byte[] target, int at, int length) throws IOException {
        int count = (int) Math.min(length, fileSize - from);
        file.seek(from);
        file.readFully(target, at, count);
        return count;
    }

    /** Moves on to a block with unread text. An empty block is not the end: files joined with cat have many. */
    private boolean hasMore() throws IOException {
        while (offset == textSize && nextAddress < fileSize) {
            load(nextAddress);
        }
        return offset < textSize;
    }

    private void load(long newAddress) throws IOException {
        UnusableIndexException.requireFit(newAddress <= fileSize);
        int blockSize = 0;
        textSize = 0;
        if (newAddress < fileSize) {
            int header = readCompressed(newAddress, compressed, 0, BgzfBlocks.HEADER_BYTES);
            UnusableIndexException.requireFit(BgzfBlocks.isHeader(compressed, 0, header));
            blockSize = BgzfBlocks.blockSize(compressed, 0);
            UnusableIndexException.requireFit(
                    blockSize >= header + BgzfBlocks.FOOTER_BYTES && newAddress + blockSize <= fileSize);
            file.readFully(compressed, header, blockSize - header);
            textSize = BgzfBlocks.inflateBlock(input, inflater, compressed, 0, text, 0);
        }
        address = newAddress;
        nextAddress = newAddress + blockSize;
        offset = 0;
    }

    @Override
    public void close() throws IOException {
        inflater.end();
        file.close();
    }
}
