package lcpan.graph.internal.format.gfa.read;

import org.jspecify.annotations.Nullable;

/**
 * Text that any thread can parse. It holds whole lines, except that a long path may be cut between two steps, or in the
 * fields after them.
 *
 * @param resumed the path that the first line continues, if it does
 * @param endsMidLine whether the last line goes on in the next chunk
 * @param release frees the text
 */
@SuppressWarnings("ArrayRecordComponent")
record GfaChunk(byte[] text, int from, int to, @Nullable OpenPath resumed, boolean endsMidLine, Runnable release) {
    /** A P or W line whose end has not been read, and the field in which it was cut. */
    record OpenPath(char type, PathName name, Field field) {}

    enum Field {
        STEPS,
        OVERLAPS,
        TAGS
    }
}
