package lcpan.core.internal.io.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import lcpan.core.LcpException;
import org.jspecify.annotations.Nullable;

/** Turns UTF-16 or UTF-32 into UTF-8. */
final class WideTextBlocks implements BlockSource {
    private final Input input;
    private final BlockSource source;
    private final CharsetDecoder decoder;

    /** The first bytes of a character that goes on in the next block. */
    private ByteBuffer undecoded = ByteBuffer.allocate(0);

    WideTextBlocks(Input input, BlockSource source, Charset encoding) {
        this.input = input;
        this.source = source;
        this.decoder = encoding.newDecoder();
    }

    @Override
    public @Nullable Block next() throws IOException {
        Block wide = source.next();
        if (wide == null) {
            if (undecoded.hasRemaining()) {
                throw invalid();
            }
            return null;
        }
        undecoded = ByteBuffer.allocate(undecoded.remaining() + wide.length())
                .put(undecoded)
                .put(wide.bytes, wide.from, wide.length())
                .flip();
        CharBuffer characters = CharBuffer.allocate(undecoded.remaining());
        if (decoder.decode(undecoded, characters, false).isError()) {
            throw invalid();
        }
        ByteBuffer narrow = UTF_8.encode(characters.flip());
        int length = narrow.remaining();
        Block block = new Block(
                new byte[Block.HEADROOM + length + Block.PADDING], Block.HEADROOM, Block.HEADROOM + length, null);
        narrow.get(block.bytes, block.from, length);
        block.storedBytes = wide.storedBytes;
        wide.release();
        return block;
    }

    private LcpException invalid() {
        return input.error("this starts as " + decoder.charset() + " text, but is not. Save it as UTF-8 or ASCII.");
    }
}
