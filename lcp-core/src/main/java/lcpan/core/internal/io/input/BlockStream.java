package lcpan.core.internal.io.input;

import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** An input's inflated bytes as a stream, for a binary format. A failed read is thrown as an error for the user. */
public final class BlockStream extends InputStream {
    private final LineBlocks source;
    private @Nullable Block block;

    BlockStream(LineBlocks source) {
        this.source = source;
    }

    @Override
    public int read() {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] target, int at, int length) {
        while (block == null || block.length() == 0) {
            if (block != null) {
                block.release();
            }
            block = source.read();
            if (block == null) {
                return -1;
            }
        }
        int count = Math.min(length, block.length());
        System.arraycopy(block.bytes, block.from, target, at, count);
        block.from += count;
        return count;
    }
}
