package lcpan.core.internal.io.input;

import lcpan.core.LcpException;
import lcpan.core.internal.io.text.Message;

/** A fault at a line of one block, found by a thread that does not know where in the file the block lies. */
public final class LineProblem extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int linesBefore;
    private final transient Message problem;

    /** {@code linesBefore} counts the block's lines before the faulty one. */
    public LineProblem(int linesBefore, String problem) {
        this(linesBefore, Message.of(problem));
    }

    public LineProblem(int linesBefore, Message problem) {
        super(problem.toString(), null, false, false);
        this.problem = problem;
        this.linesBefore = linesBefore;
    }

    /** The error for the user, given the number of the block's first line. */
    public LcpException in(Input input, long firstLine) {
        return input.error(firstLine + linesBefore, problem);
    }
}
