package lcpan.dct.internal.jobs;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.Optional;
import lcpan.core.LcpException;
import lcpan.core.internal.io.input.Input;
import lcpan.dct.internal.lcpfile.CoreFormat;
import lcpan.dct.internal.lcpfile.CoreReader;
import org.jspecify.annotations.Nullable;

/** An input that is either sequences or saved cores. Its first bytes tell which, also in a pipe. */
public final class CoreInput implements AutoCloseable {
    private final Input input;
    private final InputStream stream;
    private final @Nullable CoreReader saved;

    private CoreInput(Input input, InputStream stream, @Nullable CoreReader saved) {
        this.input = input;
        this.stream = stream;
        this.saved = saved;
    }

    public static CoreInput open(Input input) {
        try {
            return open(input, input.open());
        } catch (IOException e) {
            throw input.unreadable(e);
        }
    }

    private static CoreInput open(Input input, InputStream source) throws IOException {
        PushbackInputStream stream = new PushbackInputStream(source, CoreFormat.SIGNATURE_BYTES);
        try {
            byte[] head = stream.readNBytes(CoreFormat.SIGNATURE_BYTES);
            stream.unread(head);
            CoreReader saved = CoreFormat.hasSignature(head) ? new CoreReader(input.name(), stream) : null;
            // A regular file is opened again, to be read on all threads.
            return new CoreInput(input.file().isPresent() ? input : input.through(stream), stream, saved);
        } catch (IOException | LcpException e) {
            stream.close();
            throw e;
        }
    }

    /** The input, for messages, and for reading unless it holds saved cores. */
    public Input input() {
        return input;
    }

    public Optional<CoreReader> saved() {
        return Optional.ofNullable(saved);
    }

    /** The lowest level that this input can give. */
    public int lowestLevel() {
        return saved == null ? 1 : saved.level();
    }

    @Override
    public void close() {
        try {
            stream.close();
        } catch (IOException e) {
            throw input.unreadable(e);
        }
    }
}
