package lcpan.core.internal.io.output;

import java.util.HexFormat;
import java.util.zip.CRC32;
import lcpan.core.internal.io.deflate.BlockDeflater;
import lcpan.core.internal.io.text.ByteList;

/**
 * Compresses text into whole BGZF blocks, so that the results of several threads can be joined. A block is a gzip
 * member whose header gives its size (SAM specification, section 4.1).
 */
final class BgzfEncoder {
    private static final byte[] HEADER_BEFORE_SIZE = HexFormat.of().parseHex("1f8b08040000000000ff060042430200");
    private static final int HEADER_BYTES = HEADER_BEFORE_SIZE.length + Short.BYTES;
    private static final int FOOTER_BYTES = 2 * Integer.BYTES;
    private static final int LARGEST_BLOCK = 1 << 16;

    /** So much text fits a block even if it cannot be compressed at all. */
    private static final int TEXT_PER_BLOCK = 65_498;

    private final BlockDeflater deflater;
    private final CRC32 checksum = new CRC32();

    BgzfEncoder(BlockDeflater deflater) {
        this.deflater = deflater;
    }

    /** The empty block that ends a BGZF file. */
    static ByteList endMarker() {
        byte[] marker = HexFormat.of().parseHex("1f8b08040000000000ff0600424302001b0003000000000000000000");
        return new ByteList().append(marker, 0, marker.length);
    }

    void compress(ByteList text, ByteList blocks) {
        text.reserve(BlockDeflater.PADDING);
        deflater.reset();
        for (int from = 0; from < text.size(); from += TEXT_PER_BLOCK) {
            addBlock(text.bytes(), from, Math.min(TEXT_PER_BLOCK, text.size() - from), blocks);
        }
    }

    private void addBlock(byte[] text, int from, int length, ByteList blocks) {
        int start = blocks.size();
        blocks.append(HEADER_BEFORE_SIZE, 0, HEADER_BEFORE_SIZE.length).reserve(3 * LARGEST_BLOCK);
        int body = start + HEADER_BYTES;
        blocks.setSize(deflater.deflate(text, from, from + length, blocks.bytes(), body));
        if (blocks.size() + FOOTER_BYTES - start > LARGEST_BLOCK) {
            // Deflate's "stored" form: a last-block flag, the length, its complement, and the text as it is.
            blocks.setSize(body);
            blocks.put(1 | ((long) length << 8) | ((long) ~length << 24), 5);
            blocks.append(text, from, from + length);
        }
        checksum.reset();
        checksum.update(text, from, length);
        blocks.put(checksum.getValue() | ((long) length << 32), FOOTER_BYTES);
        int sizeLessOne = blocks.size() - start - 1;
        blocks.bytes()[body - 2] = (byte) sizeLessOne;
        blocks.bytes()[body - 1] = (byte) (sizeLessOne >>> 8);
    }
}
