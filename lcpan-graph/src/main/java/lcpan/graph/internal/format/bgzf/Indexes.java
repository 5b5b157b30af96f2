package lcpan.graph.internal.format.bgzf;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import lcpan.core.internal.io.input.Decoding;
import lcpan.core.internal.io.input.Input;
import lcpan.core.internal.io.text.Bytes;
import lcpan.core.internal.io.text.MessageText;

/** Finds the index beside a file. An index only saves time, so one that is in doubt is passed over with a warning. */
public final class Indexes {
    private Indexes() {}

    /** The index with this suffix, if the input is a file, and has one that is not older than itself. */
    public static Optional<Path> beside(Input input, String suffix, Consumer<String> warnings) {
        if (input.file().isEmpty()) {
            return Optional.empty();
        }
        Path file = input.file().get();
        Path index = file.resolveSibling(file.getFileName() + suffix);
        if (!Files.isReadable(index)) {
            return Optional.empty();
        }
        // Whole seconds are compared, because bgzip writes a .gzi just before it closes the file itself.
        if (index.toFile().lastModified() / 1000 < file.toFile().lastModified() / 1000) {
            passOver(index.toString(), "is older than its file", warnings);
            return Optional.empty();
        }
        return Optional.of(index);
    }

    /** Warns that an index is not used. {@code why} follows its name, as in "is older than its file". */
    public static void passOver(String index, String why, Consumer<String> warnings) {
        warnings.accept(
                MessageText.escaped(index) + " " + why + ", so it is not used. Make the index again to save time.");
    }

    /** Reads an index whole. Its size is bounded by the heap, since damaged data may inflate to any size. */
    public static byte[] readAll(InputStream index) throws IOException {
        int limit = (int) Math.min(1 << 30, Runtime.getRuntime().maxMemory() / 16);
        byte[] bytes = index.readNBytes(limit);
        if (bytes.length == limit) {
            throw new UnusableIndexException("is damaged, or too large for the heap");
        }
        return bytes;
    }

    /** Whether a regular file starts as gzip does. */
    public static boolean isCompressed(Input file) {
        try (InputStream stream = file.open()) {
            byte[] head = stream.readNBytes(Decoding.GZIP.length());
            return Bytes.startsWith(head, 0, head.length, Decoding.GZIP);
        } catch (IOException e) {
            throw file.unreadable(e);
        }
    }
}
