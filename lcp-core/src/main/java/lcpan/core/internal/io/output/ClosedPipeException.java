package lcpan.core.internal.io.output;

import java.io.IOException;
import lcpan.core.LcpException;

/** Whoever read the output has stopped, as {@code head} does. */
public final class ClosedPipeException extends LcpException {
    private static final long serialVersionUID = 1L;

    ClosedPipeException(String name, IOException cause) {
        super(name + ": the pipe was closed", cause);
    }
}
