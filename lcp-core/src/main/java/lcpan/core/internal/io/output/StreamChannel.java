package lcpan.core.internal.io.output;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.WritableByteChannel;

/** A caller's stream as a channel. Unlike the JDK's adapter, it never closes the stream, not even on an interrupt. */
final class StreamChannel implements WritableByteChannel {
    private final OutputStream stream;
    private final byte[] copy = new byte[1 << 16];

    StreamChannel(OutputStream stream) {
        this.stream = stream;
    }

    @Override
    public int write(ByteBuffer bytes) throws IOException {
        int length = Math.min(bytes.remaining(), copy.length);
        bytes.get(copy, 0, length);
        stream.write(copy, 0, length);
        return length;
    }

    @Override
    public boolean isOpen() {
        return true;
    }

    @Override
    public void close() {}
}
