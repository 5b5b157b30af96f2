package lcpan.core.internal.io.input;

import java.io.InputStream;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An input's inflated bytes as a stream, for a binary format. A failed read is thrown as an error for the user. */
public final class BlockStream extends InputStream {
    private final LineBlocks source;
    private @Nullable Block block;
    private boolean borrowed;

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
        Block current = current();
        if (current == null) {
            return -1;
        }
        int count = Math.min(length, current.length());
        System.arraycopy(current.bytes, current.from, target, at, count);
        current.from += count;
        return count;
    }

    /**
     * The block that holds the next bytes, to be read without a copy, or null at the end. The caller releases it, once
     * a later call has given another block and its bytes are no longer needed.
     */
    public @Nullable Block borrow() {
        Block current = current();
        borrowed = true;
        return current;
    }

    /** Moves past bytes of the block that was just borrowed. */
    public void consume(int count) {
        Objects.requireNonNull(block).from += count;
    }

    private @Nullable Block current() {
        while (block == null || block.length() == 0) {
            if (block != null && !borrowed) {
                block.release();
            }
            borrowed = false;
            block = source.read();
            if (block == null) {
                return null;
            }
        }
        return block;
    }
}
