package lcpan.core.internal.io.output;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HexFormat;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import lcpan.core.internal.io.deflate.DeflateCodec;
import lcpan.core.internal.io.text.TextBuffer;

/**
 * Compresses text into whole BGZF blocks, so that the results of several threads can be joined. A block is a gzip
 * member whose header gives its size (SAM specification, section 4.1).
 */
final class BgzfEncoder {
    private static final int LEVEL = 5;
    private static final byte[] HEADER_BEFORE_SIZE = HexFormat.of().parseHex("1f8b08040000000000ff060042430200");
    private static final int HEADER_BYTES = HEADER_BEFORE_SIZE.length + Short.BYTES;
    private static final int FOOTER_BYTES = 2 * Integer.BYTES;
    private static final int LARGEST_BLOCK = 1 << 16;

    /** So much text fits a block even if it cannot be compressed at all. */
    private static final int TEXT_PER_BLOCK = 65_498;

    private final Deflater deflater = DeflateCodec.installed().newDeflater(LEVEL);
    private final CRC32 checksum = new CRC32();
    private final byte[] deflated = new byte[2 * LARGEST_BLOCK];

    /** The empty block that ends a BGZF file. */
    static ByteBuffer endMarker() {
        return ByteBuffer.wrap(HexFormat.of().parseHex("1f8b08040000000000ff0600424302001b0003000000000000000000"));
    }

    ByteBuffer compress(TextBuffer text) {
        ByteBuffer blocks = ByteBuffer.allocate(LARGEST_BLOCK * (text.size() / TEXT_PER_BLOCK + 1))
                .order(ByteOrder.LITTLE_ENDIAN);
        for (int from = 0; from < text.size(); from += TEXT_PER_BLOCK) {
            putBlock(text.bytes(), from, Math.min(TEXT_PER_BLOCK, text.size() - from), blocks);
        }
        return blocks.flip();
    }

    private void putBlock(byte[] text, int from, int length, ByteBuffer blocks) {
        deflater.reset();
        deflater.setInput(text, from, length);
        deflater.finish();
        int size = deflater.deflate(deflated, 0, deflated.length);
        int start = blocks.position();
        blocks.put(HEADER_BEFORE_SIZE).putShort((short) 0);
        if (HEADER_BYTES + size + FOOTER_BYTES <= LARGEST_BLOCK) {
            blocks.put(deflated, 0, size);
        } else {
            // Deflate's "stored" form: a last-block flag, the length, its complement, and the text as it is.
            blocks.put((byte) 1)
                    .putShort((short) length)
                    .putShort((short) ~length)
                    .put(text, from, length);
        }
        checksum.reset();
        checksum.update(text, from, length);
        blocks.putInt((int) checksum.getValue()).putInt(length);
        blocks.putShort(start + HEADER_BEFORE_SIZE.length, (short) (blocks.position() - start - 1));
    }
}
