package lcpan.core.internal.io.input;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;

/** Counts the bytes read through it. */
final class CountedStream extends FilterInputStream {
    private long count;
    private long reported;

    CountedStream(InputStream source) {
        super(source);
    }

    long count() {
        return count;
    }

    /** How many bytes were read since the last call. */
    long takeUnreported() {
        long unreported = count - reported;
        reported = count;
        return unreported;
    }

    @Override
    public int read() throws IOException {
        int value = in.read();
        count += value < 0 ? 0 : 1;
        return value;
    }

    @Override
    public int read(byte[] target, int at, int length) throws IOException {
        int read = in.read(target, at, length);
        count += Math.max(read, 0);
        return read;
    }

    /** GZIPInputStream looks for another member only if bytes are available, which a slow pipe cannot promise. */
    @Override
    public int available() {
        return 1;
    }
}
