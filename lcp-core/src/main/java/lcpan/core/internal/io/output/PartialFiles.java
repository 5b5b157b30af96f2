package lcpan.core.internal.io.output;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Files being written, which are removed if a signal ends the process. */
final class PartialFiles {
    private static final Set<Path> FILES = new HashSet<>();
    private static boolean stopping;

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(PartialFiles::removeAll, "lcpan-cleanup"));
    }

    private PartialFiles() {}

    /** Creates a file. Under the lock, so that a signal cannot come between creating and listing it. */
    static synchronized FileChannel create(Path file) throws IOException {
        if (stopping) {
            throw new IOException("the process is stopping");
        }
        FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        FILES.add(file);
        return channel;
    }

    static synchronized void rename(Path file, Path target) throws IOException {
        Files.move(file, target, StandardCopyOption.ATOMIC_MOVE);
        FILES.remove(file);
    }

    static synchronized void remove(Path file) {
        if (FILES.contains(file) && file.toFile().delete()) {
            FILES.remove(file);
        }
    }

    private static synchronized void removeAll() {
        stopping = true;
        List.copyOf(FILES).forEach(PartialFiles::remove);
    }
}
