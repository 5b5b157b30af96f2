package lcpan.graph.internal.tools.verify;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.function.Function;
import java.util.function.ObjLongConsumer;
import lcpan.core.LcpException;
import lcpan.core.ProgressListener;
import lcpan.core.internal.concurrent.Workers;
import lcpan.core.internal.io.input.Input;
import lcpan.core.internal.io.text.MessageText;
import lcpan.graph.internal.format.gfa.read.GfaLine;
import lcpan.graph.internal.format.gfa.read.GfaReader;
import org.jspecify.annotations.Nullable;

/**
 * GFA that can be read more than once. A pipe is copied to a temporary file, which loses its name at once and so is
 * never left behind.
 */
final class GraphFile implements AutoCloseable {
    private final Input input;
    private final Path temporaryFolder;
    private final Workers workers;
    private final ProgressListener progress;
    private @Nullable FileChannel copy;

    GraphFile(Input input, Path temporaryFolder, Workers workers, ProgressListener progress) {
        this.input = input;
        this.temporaryFolder = temporaryFolder;
        this.workers = workers;
        this.progress = progress;
    }

    String name() {
        return input.name();
    }

    /** Reads the whole graph, as {@link GfaReader#read} does. */
    <T> void read(Function<GfaLine, T> parser, ObjLongConsumer<T> consumer) {
        try {
            newReader().read(parser, consumer);
        } catch (IOException e) {
            throw cannotCopy(e);
        }
    }

    private GfaReader newReader() throws IOException {
        if (input.file().isPresent()) {
            return new GfaReader(input, workers, progress);
        }
        if (copy == null) {
            Path path = Files.createTempFile(temporaryFolder, "lcpan-", ".gfa");
            FileChannel created = FileChannel.open(
                    path, StandardOpenOption.READ, StandardOpenOption.WRITE, StandardOpenOption.DELETE_ON_CLOSE);
            copy = created;
            return new GfaReader(input, workers, progress, text -> append(text, created));
        }
        InputStream again = new FilterInputStream(Channels.newInputStream(copy.position(0))) {
            @Override
            public void close() {
                // A later pass needs the channel.
            }
        };
        return new GfaReader(input.through(again), workers, progress);
    }

    private void append(ByteBuffer text, FileChannel file) {
        try {
            while (text.hasRemaining()) {
                file.write(text);
            }
        } catch (IOException e) {
            throw cannotCopy(e);
        }
    }

    private LcpException cannotCopy(IOException cause) {
        return new LcpException(
                input.name() + ": is read twice, but cannot be copied to "
                        + MessageText.quoted(temporaryFolder.toString()) + " (" + cause.getMessage()
                        + "). Give the graph as a file, or choose another --tmp-dir.",
                cause);
    }

    @Override
    public void close() {
        try {
            if (copy != null) {
                copy.close();
            }
        } catch (IOException e) {
            throw cannotCopy(e);
        }
    }
}
