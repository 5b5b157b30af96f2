package lcpan.core.internal.io.input;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The bytes of an input in blocks, which may end in the middle of a line. */
interface BlockSource {
    /** The next block, which may be empty, or null at the end. */
    @Nullable
    Block next() throws IOException;
}
