package lcpan.core.internal.io.output;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Explains a failed write to the user. */
public final class WriteFailures {
    private WriteFailures() {}

    /** The cause, without the path that the JDK puts in its place. */
    public static String cause(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "no such folder";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        String reason = failure instanceof FileSystemException e ? e.getReason() : failure.getMessage();
        return reason == null ? "input/output error" : reason;
    }
}
