package lcpan.dct.internal.lcpfile;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.Consumer;
import java.util.zip.CRC32C;
import lcpan.dct.internal.parse.ParseSettings;

/** Writes an .lcp file: cuts encoded records into frames, and gives each frame its checksum. */
public final class CoreWriter {
    private final Consumer<ByteBuffer> out;
    private final CRC32C checksum = new CRC32C();
    private final ByteBuffer frame = ByteBuffer.allocate(CoreFormat.FRAME_PAYLOAD + 2 * Integer.BYTES)
            .order(ByteOrder.LITTLE_ENDIAN)
            .position(Integer.BYTES);
    private long written;

    /** {@code out} must write each buffer whole before it returns. */
    public CoreWriter(ParseSettings settings, int level, Consumer<ByteBuffer> out) {
        this.out = out;
        write(CoreEncoder.settings(settings, level));
    }

    /** Adds what a {@link CoreEncoder} gave. */
    public void write(byte[] records) {
        int at = 0;
        while (at < records.length) {
            int fitting = Math.min(records.length - at, frame.remaining() - Integer.BYTES);
            frame.put(records, at, fitting);
            at += fitting;
            if (frame.remaining() == Integer.BYTES) {
                writeFrame();
            }
        }
    }

    /** Ends the file, and returns its size. */
    public long finish() {
        write(new byte[] {CoreFormat.END});
        writeFrame();
        return written;
    }

    private void writeFrame() {
        if (written == 0) {
            ByteBuffer preamble = ByteBuffer.allocate(CoreFormat.PREAMBLE_BYTES).order(ByteOrder.LITTLE_ENDIAN);
            checksum.update(
                    preamble.put(CoreFormat.MAGIC).putInt(CoreFormat.VERSION).array());
            emit(preamble);
        }
        frame.putInt(0, frame.position() - Integer.BYTES);
        checksum.update(frame.array(), 0, frame.position());
        emit(frame.putInt((int) checksum.getValue()));
        frame.clear().position(Integer.BYTES);
    }

    private void emit(ByteBuffer filled) {
        written += filled.position();
        out.accept(filled.flip());
    }
}
