package lcpan.core.internal.io.output;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.WritableByteChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Collection;
import java.util.Locale;
import java.util.Random;
import lcpan.core.LcpException;
import lcpan.core.internal.concurrent.TaskRecorder;
import lcpan.core.internal.concurrent.Workers;
import lcpan.core.internal.io.input.Input;
import lcpan.core.internal.io.text.MessageText;
import org.jspecify.annotations.Nullable;

/**
 * Where bytes go. A file is written under a hidden name beside its own and renamed by {@link #commit}, so closing
 * without that leaves an older file as it was. Devices and pipes are written directly.
 */
public final class Output implements AutoCloseable {
    private static final int FILE_TYPE = 0xF000;
    private static final int FIFO = 0x1000;
    private static final long AT_THE_END = -1;

    private final String name;
    private final WritableByteChannel channel;

    /** The path that is written, or null for a caller's stream. */
    private final @Nullable Path target;

    private final @Nullable Path partial;
    private final boolean borrowed;

    private Output(
            String name, WritableByteChannel channel, @Nullable Path target, @Nullable Path partial, boolean borrowed) {
        this.name = name;
        this.channel = channel;
        this.target = target;
        this.partial = partial;
        this.borrowed = borrowed;
    }

    /** Writes to a stream that stays the caller's to flush and close. */
    public static Output to(OutputStream stream) {
        return new Output("the output", new StreamChannel(stream), null, null, true);
    }

    /** Opens a path as a user gives it, where {@code -} is standard output. It must be none of the inputs. */
    public static Output open(Path path, Collection<Input> inputs) {
        if (OutputPaths.isDash(path) || path.equals(OutputPaths.STANDARD_OUTPUT)) {
            return standardOutput("standard output");
        }
        OutputPaths.requireNoInput(path, inputs);
        String name = MessageText.escaped(path.toString());
        try {
            Path target = OutputPaths.followLinks(path);
            if (OutputPaths.isOwnDescriptor(target, 1)) {
                return standardOutput(name);
            }
            if (OutputPaths.isDescriptor(target) || OutputPaths.isDeviceOrPipe(target)) {
                FileChannel channel = FileChannel.open(path, StandardOpenOption.WRITE, StandardOpenOption.APPEND);
                return new Output(name, channel, path, null, false);
            }
            return openFile(name, target);
        } catch (IOException e) {
            throw new LcpException(
                    name + ": cannot be written: " + WriteFailures.cause(e) + ". Choose another place.", e);
        }
    }

    private static Output standardOutput(String name) {
        return new Output(
                name, new FileOutputStream(FileDescriptor.out).getChannel(), OutputPaths.STANDARD_OUTPUT, null, true);
    }

    private static Output openFile(String name, Path target) throws IOException {
        if (Files.isDirectory(target)) {
            throw new IOException("it is a folder");
        }
        if (Files.exists(target) && !Files.isWritable(target)) {
            throw new AccessDeniedException(name);
        }
        Path partial = target.resolveSibling(".lcpan-" + Long.toHexString(new Random().nextLong()) + ".partial");
        return new Output(name, PartialFiles.create(partial), target, partial, false);
    }

    /** Opens a path as {@link #open} does, or gives null for none. */
    public static @Nullable Output openIfNamed(@Nullable Path path, Collection<Input> inputs) {
        return path == null ? null : open(path, inputs);
    }

    /** Whether the name asks for BGZF. */
    public boolean isCompressed() {
        return asksForBgzf(name);
    }

    public static boolean asksForBgzf(String name) {
        String lowerCase = name.toLowerCase(Locale.ROOT);
        return lowerCase.endsWith(".gz") || lowerCase.endsWith(".bgz");
    }

    /** Writes bytes as they are, whatever the name. {@link OrderedWriter} compresses. */
    public void write(ByteBuffer bytes) {
        writeAt(bytes, AT_THE_END);
    }

    /** Whether this is a new file, in which {@link #writeAt} can write at any place. */
    boolean isNewFile() {
        return partial != null;
    }

    /** Any number of threads may call this at once. */
    void writeAt(ByteBuffer bytes, long offset) {
        TaskRecorder recorder = Workers.recorder();
        if (recorder == null) {
            writeAll(bytes, offset);
        } else {
            recorder.write(() -> writeAll(bytes, offset));
        }
    }

    private void writeAll(ByteBuffer bytes, long offset) {
        try {
            for (long at = offset; bytes.hasRemaining(); ) {
                at += offset == AT_THE_END ? channel.write(bytes) : ((FileChannel) channel).write(bytes, at);
            }
        } catch (IOException e) {
            throw failed(e);
        }
    }

    /** Makes the output final. */
    public void commit() {
        try {
            if (!borrowed) {
                channel.close();
            }
            if (partial != null && target != null) {
                keepPermissions(target, partial);
                PartialFiles.rename(partial, target);
            }
        } catch (IOException e) {
            throw failed(e);
        }
    }

    private static void keepPermissions(Path older, Path newer) throws IOException {
        if (Files.exists(older) && Files.getFileAttributeView(older, PosixFileAttributeView.class) != null) {
            Files.setPosixFilePermissions(newer, Files.getPosixFilePermissions(older));
        }
    }

    private LcpException failed(IOException cause) {
        if (isPipe() || String.valueOf(cause.getMessage()).contains("Broken pipe")) {
            return new ClosedPipeException(name, cause);
        }
        return new LcpException(
                name + ": cannot be written: " + WriteFailures.cause(cause) + ". Free some space, or write elsewhere.",
                cause);
    }

    /** Asks for the file's type, since the system's message for a closed pipe may be in any language. */
    private boolean isPipe() {
        try {
            return target != null && ((Integer) Files.getAttribute(target, "unix:mode") & FILE_TYPE) == FIFO;
        } catch (IOException | UnsupportedOperationException e) {
            return false;
        }
    }

    /** Removes the file if it was not committed. */
    @Override
    public void close() {
        if (partial != null) {
            PartialFiles.remove(partial);
        }
        try {
            if (!borrowed) {
                channel.close();
            }
        } catch (IOException e) {
            throw failed(e);
        }
    }
}
