package lcpan.core.internal.io.output;

import java.util.HexFormat;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import lcpan.core.internal.io.deflate.ColumnDeflater;
import lcpan.core.internal.io.deflate.DeflateCodec;
import lcpan.core.internal.io.text.TextBuffer;
import org.jspecify.annotations.Nullable;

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

    private final @Nullable Deflater deflater;
    private final ColumnDeflater columns = new ColumnDeflater();
    private final CRC32 checksum = new CRC32();

    BgzfEncoder(int level) {
        deflater = level == OrderedWriter.COLUMN_DEFLATER
                ? null
                : DeflateCodec.installed().newDeflater(level);
    }

    /** The empty block that ends a BGZF file. */
    static TextBuffer endMarker() {
        byte[] marker = HexFormat.of().parseHex("1f8b08040000000000ff0600424302001b0003000000000000000000");
        return new TextBuffer().append(marker, 0, marker.length);
    }

    void compress(TextBuffer text, TextBuffer blocks) {
        text.reserve(ColumnDeflater.PADDING);
        columns.reset();
        for (int from = 0; from < text.size(); from += TEXT_PER_BLOCK) {
            addBlock(text.bytes(), from, Math.min(TEXT_PER_BLOCK, text.size() - from), blocks);
        }
    }

    private void addBlock(byte[] text, int from, int length, TextBuffer blocks) {
        int start = blocks.size();
        blocks.append(HEADER_BEFORE_SIZE, 0, HEADER_BEFORE_SIZE.length).reserve(3 * LARGEST_BLOCK);
        int body = start + HEADER_BYTES;
        blocks.setSize(deflate(text, from, length, blocks.bytes(), body));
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

    private int deflate(byte[] text, int from, int length, byte[] out, int at) {
        if (deflater == null) {
            return columns.deflate(text, from, from + length, out, at);
        }
        deflater.reset();
        deflater.setInput(text, from, length);
        deflater.finish();
        return at + deflater.deflate(out, at, 2 * LARGEST_BLOCK);
    }
}
