package lcpan.core.internal.io.output;

import lcpan.core.internal.io.text.ByteList;
import org.jspecify.annotations.Nullable;

/** Renders a part of the output, on any thread. */
@FunctionalInterface
public interface TextJob {
    /** A job should make about this many bytes, which stay in the cache until they are written. */
    int TARGET_BYTES = 1 << 19;

    /** A job that cannot know its size should stop once the buffer holds this much, and return the rest. */
    int FULL_BYTES = 4 * TARGET_BYTES;

    /** Appends text, and returns the job that renders what is left, if anything is. */
    @Nullable
    TextJob render(ByteList out);
}
