package lcpan.core.internal.io.input;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import lcpan.core.LcpException;
import lcpan.core.internal.io.deflate.DeflateCodec;
import lcpan.core.internal.io.text.Message;
import lcpan.core.internal.io.text.MessageText;
import org.jspecify.annotations.Nullable;

/** Something to read once: a file, a pipe, standard input or a stream. */
public final class Input {
    private final String name;
    private final @Nullable Path path;
    private final @Nullable InputStream stream;
    private final DeflateCodec codec;

    private boolean hasLineNumbers = true;

    /** For text that was decoded from binary records, the lines before the first record. Zero for all other text. */
    private long headerLines;

    private Input(String name, @Nullable Path path, @Nullable InputStream stream, DeflateCodec codec) {
        this.name = name;
        this.path = path;
        this.stream = stream;
        this.codec = codec;
    }

    /** A path as a user gives it, where {@code -} is standard input. */
    public static Input of(Path path) {
        return of(path, DeflateCodec.JDK);
    }

    /** The same, with the codec that inflates it if it holds BGZF. */
    public static Input of(Path path, DeflateCodec codec) {
        return path.toString().equals("-")
                ? new Input("standard input", null, System.in, codec)
                : new Input(MessageText.escaped(path.toString()), path, null, codec);
    }

    public static Input of(String name, InputStream stream) {
        return new Input(name, null, stream, DeflateCodec.JDK);
    }

    /** This input's name and codec, for its bytes from a stream. */
    public Input through(InputStream bytes) {
        return new Input(name, null, bytes, codec);
    }

    /** What an index picked out of a file. A line's number in it would mean nothing to the user. */
    public Input excerpt(InputStream bytes) {
        Input excerpt = through(bytes);
        excerpt.hasLineNumbers = false;
        return excerpt;
    }

    /** This input once it is decoded to a header and one line for each record. Messages then count records. */
    public Input asRecordsAfter(long decodedHeaderLines) {
        Input records = new Input(name, path, stream, codec);
        records.hasLineNumbers = hasLineNumbers;
        records.headerLines = decodedHeaderLines;
        return records;
    }

    public DeflateCodec codec() {
        return codec;
    }

    public boolean hasLineNumbers() {
        return hasLineNumbers;
    }

    public boolean isStandardInput() {
        return System.in.equals(stream) || Path.of("/dev/stdin").equals(path);
    }

    /** The name, with the number of the line or of the record if that is known. */
    public String place(long line) {
        if (!hasLineNumbers || (headerLines > 0 && line <= headerLines)) {
            return name;
        }
        return name + (headerLines > 0 ? ", record " : ", line ") + number(line);
    }

    /** The number by which a user can find a line: its own, or that of its record, or "." if none is known. */
    public String number(long line) {
        return hasLineNumbers ? Long.toString(line - headerLines) : ".";
    }

    /** What messages call it. */
    public String name() {
        return name;
    }

    /** Its path, if it is a regular file, which can be read twice and at any place. */
    public Optional<Path> file() {
        return path != null && Files.isRegularFile(path) ? Optional.of(path) : Optional.empty();
    }

    /** Fails now if reading would fail at once, without taking anything from a pipe. */
    public void requireReadable() {
        if (path == null) {
            return;
        }
        if (Files.isDirectory(path)) {
            throw error("this is a folder. Name a file in it.");
        }
        if (!Files.isReadable(path)) {
            throw error(
                    Files.exists(path) ? "permission denied. Ask for read access." : "no such file. Check the path.");
        }
    }

    /** The raw bytes. Only a regular file can be opened twice. */
    public InputStream open() throws IOException {
        requireReadable();
        return stream != null
                ? stream
                : new FileInputStream(Objects.requireNonNull(path).toFile());
    }

    public LcpException error(String problem) {
        return new LcpException(name + ": " + problem);
    }

    public LcpException error(long line, String problem) {
        return new LcpException(place(line) + ": " + problem);
    }

    public LcpException error(Message problem) {
        return Message.of(name, ": ", problem).asBadInput();
    }

    public LcpException error(long line, Message problem) {
        return Message.of(place(line), ": ", problem).asBadInput();
    }

    public LcpException unreadable(IOException cause) {
        return new LcpException(name + ": cannot be read: " + cause.getMessage(), cause);
    }

    LcpException truncated(String evidence) {
        return error("the compressed data is truncated (" + evidence + "). Copy or download the file again.");
    }

    LcpException corrupt(@Nullable String evidence) {
        return error("the compressed data is corrupt (" + evidence + "). Copy or download the file again.");
    }
}
