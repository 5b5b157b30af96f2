package lcpan.graph.internal.format.bgzf;

import java.io.IOException;

/** Says why an index is passed over. The message follows the index's name in a warning. */
public final class UnusableIndexException extends IOException {
    private static final long serialVersionUID = 1L;

    /** {@code why} completes a sentence that starts with the name of the index, as "is older than its file" does. */
    public UnusableIndexException(String why) {
        super(why);
    }

    /** Fails unless the file is as the index describes it. */
    public static void requireFit(boolean fits) throws UnusableIndexException {
        if (!fits) {
            throw new UnusableIndexException("does not fit its file");
        }
    }

    /** Fails unless the index keeps to its own format. */
    public static void requireWellFormed(boolean wellFormed) throws UnusableIndexException {
        if (!wellFormed) {
            throw damaged();
        }
    }

    public static UnusableIndexException damaged() {
        return new UnusableIndexException("is damaged or cut short");
    }
}
