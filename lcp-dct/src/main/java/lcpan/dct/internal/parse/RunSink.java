package lcpan.dct.internal.parse;

import lcpan.core.internal.sequence.Sequence;
import org.jspecify.annotations.Nullable;

/**
 * Receives cores together with the sequences and runs that they lie in.
 *
 * <p>A long run may be shared among several sinks, range by range. Each range but the last then ends with {@link
 * #breakRun}, and each but the first begins with {@link #resume} and no {@link #beginRun}.
 */
public interface RunSink extends CoreSink {
    /** Starts a sequence. Its letters may be null, as they are for cores that were loaded from a file. */
    default void beginSequence(String name, int length, @Nullable Sequence letters) {}

    /** Goes on in a sequence that another sink may have begun. */
    default void resume(String name, Sequence letters) {}

    default void beginRun(int start, int end) {}

    /** Ends a range that is not the last of its run. */
    default void breakRun(RunRange range) {}

    default void endRun() {}
}
