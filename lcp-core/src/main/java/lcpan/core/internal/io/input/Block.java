package lcpan.core.internal.io.input;

import lcpan.core.internal.concurrent.ObjectPool;
import lcpan.core.internal.io.text.ByteList;
import lcpan.core.internal.io.text.Bytes;
import org.jspecify.annotations.Nullable;

/**
 * A block of text in a buffer that is used again after {@link #release}. At least {@link #PADDING} bytes follow the
 * text, so that a search may read whole words past its end.
 */
public final class Block {
    public static final int PADDING = ByteList.SLACK;

    /**
     * Room before the text for the unfinished line of the block before, so that joining them copies little. It holds
     * most records that spell a structural variant.
     */
    static final int HEADROOM = 1 << 18;

    static final int CAPACITY = 1 << 20;

    final byte[] bytes;
    int from;
    int to;
    boolean startsMidLine;
    boolean endsMidLine;

    /** How many bytes of the file were read for this block, before any inflating. Progress is counted in these. */
    long storedBytes;

    private final @Nullable ObjectPool<byte[]> home;

    Block(byte[] bytes, int from, int to, @Nullable ObjectPool<byte[]> home) {
        this.bytes = bytes;
        this.from = from;
        this.to = to;
        this.home = home;
    }

    /** The first {@code length} bytes of a padded buffer, which goes back to {@code home} on release. */
    public static Block of(byte[] bytes, int length, @Nullable ObjectPool<byte[]> home) {
        assert length + PADDING <= bytes.length;
        return new Block(bytes, 0, length, home);
    }

    static ObjectPool<byte[]> newBuffers() {
        return new ObjectPool<>(() -> new byte[HEADROOM + CAPACITY + PADDING]);
    }

    static Block empty(ObjectPool<byte[]> buffers) {
        return new Block(buffers.take(), HEADROOM, HEADROOM, buffers);
    }

    public byte[] bytes() {
        return bytes;
    }

    public int from() {
        return from;
    }

    public int to() {
        return to;
    }

    public int length() {
        return to - from;
    }

    /** Whether the first line began in the block before, which happens only if long lines are split. */
    public boolean startsMidLine() {
        return startsMidLine;
    }

    /** Whether the line goes on in the next block. A line end still stands at {@link #to}, to stop searches. */
    public boolean endsMidLine() {
        return endsMidLine;
    }

    public boolean startsWith(String prefix) {
        return Bytes.startsWith(bytes, from, to, prefix);
    }

    public void release() {
        if (home != null) {
            home.giveBack(bytes);
        }
    }
}
