package lcpan.core.internal.io.input;

import lcpan.core.LcpException;

/** A fault at a line of one block, found by a thread that does not know where in the file the block lies. */
public final class LineProblem extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int linesBefore;

    /** {@code linesBefore} counts the block's lines before the faulty one. */
    public LineProblem(int linesBefore, String problem) {
        super(problem, null, false, false);
        this.linesBefore = linesBefore;
    }

    /** The error for the user, given the number of the block's first line. */
    public LcpException in(Input input, long firstLine) {
        return input.error(firstLine + linesBefore, String.valueOf(getMessage()));
    }
}
