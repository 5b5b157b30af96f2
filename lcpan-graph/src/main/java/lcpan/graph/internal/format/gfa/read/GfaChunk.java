package lcpan.graph.internal.format.gfa.read;

import org.jspecify.annotations.Nullable;

/**
 * Text that any thread can parse: whole lines, except that a path may be cut between two steps or after its last.
 *
 * @param resumed the path that the first line continues, if it does
 * @param endsMidLine whether the last line goes on in the next chunk
 * @param release frees the text
 */
@SuppressWarnings("ArrayRecordComponent")
record GfaChunk(byte[] text, int from, int to, @Nullable OpenPath resumed, boolean endsMidLine, Runnable release) {
    /** A P or W line whose end has not been read. */
    record OpenPath(char type, PathName name, boolean pastSteps) {}
}
