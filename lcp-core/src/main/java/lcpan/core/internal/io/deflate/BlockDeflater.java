package lcpan.core.internal.io.deflate;

import java.util.zip.Deflater;

/** Compresses the text of one BGZF block at a time. One instance serves one thread. */
public interface BlockDeflater {
    /** So many bytes past the text must be readable. They do not change the result. */
    int PADDING = 48;

    /** Writes at most 64 kB of text as a whole deflate stream, and returns where it ends. It may double in size. */
    int deflate(byte[] text, int from, int to, byte[] out, int at);

    /** Forgets what earlier blocks have taught, so that the output does not depend on which thread took which job. */
    default void reset() {}

    static BlockDeflater of(Deflater deflater) {
        return (text, from, to, out, at) -> {
            deflater.reset();
            deflater.setInput(text, from, to - from);
            deflater.finish();
            return at + deflater.deflate(out, at, out.length - at);
        };
    }
}
