package lcpan.core.internal.io.output;

import lcpan.core.internal.io.text.ByteList;
import org.jspecify.annotations.Nullable;

/**
 * The bytes that a job has made.
 *
 * @param text the bytes, in a buffer that goes back to its pool once they are written
 * @param rest the job that makes what is left, if anything is
 */
record Rendered(ByteList text, @Nullable TextJob rest) {}
