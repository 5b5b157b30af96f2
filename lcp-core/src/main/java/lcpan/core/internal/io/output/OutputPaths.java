package lcpan.core.internal.io.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Objects;
import lcpan.core.LcpException;
import lcpan.core.internal.io.input.Input;
import lcpan.core.internal.io.text.MessageText;

/** Where the name of an output really leads: through links, and to descriptors, devices and pipes. */
public final class OutputPaths {
    static final Path STANDARD_OUTPUT = Path.of("/dev/stdout");

    private static final Path STANDARD_INPUT = Path.of("/dev/stdin");
    private static final int MOST_LINKS = 40;

    private OutputPaths() {}

    /** Follows links, even to a file that does not exist yet, but stops at one that stands for an open descriptor. */
    static Path followLinks(Path path) throws IOException {
        Path target = path;
        for (int links = 0; Files.isSymbolicLink(target) && !isDescriptor(target); links++) {
            if (links == MOST_LINKS) {
                throw new IOException("too many symbolic links");
            }
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        return target;
    }

    /**
     * Whether a path is like {@code /dev/fd/3}. The shell has opened such a file, so it is written and not replaced.
     */
    static boolean isDescriptor(Path path) {
        Path folder = realFolder(path);
        return folder.equals(Path.of("/dev/fd")) || (folder.startsWith("/proc") && folder.endsWith("fd"));
    }

    /** Whether a path is this process's descriptor of that number. */
    static boolean isOwnDescriptor(Path path, int number) {
        return isDescriptor(path)
                && path.endsWith(Integer.toString(number))
                && realFolder(path).equals(realFolder(Path.of("/dev/fd/0")));
    }

    private static Path realFolder(Path path) {
        Path folder = Objects.requireNonNullElse(path.toAbsolutePath().getParent(), path);
        try {
            return folder.toRealPath();
        } catch (IOException e) {
            // Opening the file will say what is wrong with its folder.
            return folder.normalize();
        }
    }

    static boolean isDeviceOrPipe(Path path) {
        return Files.exists(path) && !Files.isRegularFile(path) && !Files.isDirectory(path);
    }

    /** Fails if writing to a path would replace one of the inputs. */
    public static void requireNoInput(Path path, Collection<Input> inputs) {
        for (Input input : inputs) {
            Path source =
                    input.isStandardInput() ? STANDARD_INPUT : input.file().orElse(null);
            if (source != null && Files.isRegularFile(source) && !isDash(path) && isSameFile(path, source)) {
                throw new LcpException(MessageText.escaped(path.toString())
                        + ": this is also an input, and would be lost. Choose another name.");
            }
        }
    }

    /** Whether one output would be lost under the other, or mixed with it under one name. */
    public static boolean clash(Path one, Path other) {
        if (one.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize())) {
            return !one.equals(Path.of("/dev/null"));
        }
        try {
            Path first = followLinks(isDash(one) ? STANDARD_OUTPUT : one);
            Path second = followLinks(isDash(other) ? STANDARD_OUTPUT : other);
            if (isDeviceOrPipe(first) || (isDescriptor(first) && isDescriptor(second))) {
                return false;
            }
            return isSameFile(first, second)
                    || (Objects.equals(first.getFileName(), second.getFileName())
                            && realFolder(first).equals(realFolder(second)));
        } catch (IOException e) {
            // Opening the output will report that.
            return false;
        }
    }

    static boolean isDash(Path path) {
        return path.toString().equals("-");
    }

    private static boolean isSameFile(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException e) {
            // One of them does not exist yet.
            return false;
        }
    }
}
