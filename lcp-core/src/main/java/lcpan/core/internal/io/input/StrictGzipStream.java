package lcpan.core.internal.io.input;

import java.io.IOException;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** Inflates gzip members to the very end of the input. The JDK's stream stops silently at a damaged later member. */
final class StrictGzipStream extends GZIPInputStream {
    private static final int TRAILER_BYTES = 8;

    private final CountedStream compressed;

    /** How many compressed bytes had been read when the inflater was last given more. */
    private long filledTo;

    StrictGzipStream(CountedStream compressed) throws IOException {
        super(compressed, 1 << 16);
        this.compressed = compressed;
    }

    @Override
    protected void fill() throws IOException {
        super.fill();
        filledTo = compressed.count();
    }

    @Override
    public int read(byte[] target, int at, int length) throws IOException {
        int read = super.read(target, at, length);
        // At a proper end, nothing but the last member's trailer follows the bytes that the inflater has used.
        if (read < 0
                && (compressed.read() >= 0 || compressed.count() > filledTo - inf.getRemaining() + TRAILER_BYTES)) {
            throw new ZipException("bytes that are not gzip follow the data");
        }
        return read;
    }
}
