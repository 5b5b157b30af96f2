package lcpan.graph.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;

/** Bytes of a binary format, appended one number at a time. */
public final class LittleEndian {
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

    /** Appends the lowest {@code width} bytes of each value. */
    public LittleEndian put(int width, long... values) {
        for (long value : values) {
            for (int i = 0; i < width; i++) {
                bytes.write((int) (value >> (8 * i)));
            }
        }
        return this;
    }

    public LittleEndian put(byte[] more) {
        bytes.writeBytes(more);
        return this;
    }

    public LittleEndian put(String text) {
        return put(text.getBytes(UTF_8));
    }

    public int size() {
        return bytes.size();
    }

    public byte[] toBytes() {
        return bytes.toByteArray();
    }
}
