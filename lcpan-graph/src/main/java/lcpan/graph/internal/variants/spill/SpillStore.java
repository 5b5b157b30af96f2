package lcpan.graph.internal.variants.spill;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.atomic.AtomicLong;
import lcpan.core.LcpException;
import lcpan.core.internal.io.output.WriteFailures;
import lcpan.core.internal.io.text.Message;
import lcpan.core.internal.io.text.MessageText;
import lcpan.graph.internal.settings.Settings;
import org.jspecify.annotations.Nullable;

/**
 * Keeps bytes for any thread. Its one temporary file loses its name as soon as it is open, so nothing is left behind,
 * however the process ends.
 */
public final class SpillStore implements AutoCloseable {
    private static final long IN_ORDER_BUDGET_BYTES = 64L << 20;

    private final Path folder;
    private final AtomicLong budgetLeft;
    private final AtomicLong fileSize = new AtomicLong();
    private @Nullable FileChannel file;
    private boolean closed;

    public SpillStore(Path folder, long budgetBytes) {
        this.folder = folder;
        this.budgetLeft = new AtomicLong(budgetBytes);
    }

    /**
     * A store in the settings' folder. Genotypes are read back in many small parts, so their store gets the whole
     * budget. All else is read back once and in order, and loses little time in a file. A folder that the user chose is
     * checked now, before any work is done.
     */
    public static SpillStore of(Settings settings, boolean forGenotypes) {
        Path folder = settings.temporaryFolder();
        if (settings.get(Settings.TEMPORARY_FOLDER).isPresent()
                && !(Files.isDirectory(folder) && Files.isWritable(folder))) {
            throw Message.of(
                            MessageText.escaped(folder.toString()),
                            ": ",
                            Settings.TEMPORARY_FOLDER,
                            " must be a folder that can be written. Make it, or choose another.")
                    .asBadInput();
        }
        long budget = settings.get(Settings.MEMORY_BUDGET_BYTES);
        return new SpillStore(folder, forGenotypes ? budget : Math.min(budget, IN_ORDER_BUDGET_BYTES));
    }

    /** A buffer to fill for {@link #put}. */
    public static ByteBuffer allocate(long bytes) {
        return ByteBuffer.allocate(Math.toIntExact(bytes)).order(ByteOrder.nativeOrder());
    }

    /** Takes over a buffer from {@link #allocate}, whole. */
    public Stored put(ByteBuffer bytes) {
        bytes.clear();
        if (budgetLeft.addAndGet(-bytes.capacity()) >= 0) {
            return (offset, length) -> bytes.slice(offset, length).order(ByteOrder.nativeOrder());
        }
        long start = fileSize.getAndAdd(bytes.capacity());
        try {
            FileChannel channel = file();
            while (bytes.hasRemaining()) {
                channel.write(bytes, start + bytes.position());
            }
            return (offset, length) -> read(channel, start + offset, length);
        } catch (IOException e) {
            throw failed(e);
        }
    }

    private ByteBuffer read(FileChannel channel, long start, int length) {
        ByteBuffer bytes = allocate(length);
        try {
            while (bytes.hasRemaining()) {
                if (channel.read(bytes, start + bytes.position()) < 0) {
                    throw new EOFException("the file was cut short");
                }
            }
        } catch (IOException e) {
            throw failed(e);
        }
        return bytes.flip();
    }

    private synchronized FileChannel file() throws IOException {
        if (closed) {
            throw new IOException("the run has ended");
        }
        if (file == null) {
            file = FileChannel.open(
                    Files.createTempFile(folder, "lcpan-", ".tmp"),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
        }
        return file;
    }

    private LcpException failed(IOException cause) {
        return Message.of(
                        MessageText.escaped(folder.toString()),
                        ": cannot keep a temporary file here: ",
                        WriteFailures.cause(cause),
                        ". Free some space, or choose another folder with ",
                        Settings.TEMPORARY_FOLDER,
                        ".")
                .asBadInput(cause);
    }

    @Override
    public synchronized void close() {
        closed = true;
        try {
            if (file != null) {
                file.close();
            }
        } catch (IOException e) {
            throw failed(e);
        }
    }
}
