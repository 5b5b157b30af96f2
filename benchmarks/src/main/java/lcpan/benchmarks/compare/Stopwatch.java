package lcpan.benchmarks.compare;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import lcpan.core.LcpException;
import org.jspecify.annotations.Nullable;

/** Measures whole processes with GNU time, each in an empty folder. It removes its files, on SIGINT too. */
final class Stopwatch implements AutoCloseable {
    private static final String GNU_TIME = "/usr/bin/time";
    private static final int SHOWN_LINES = 10;

    private final Path home;
    private final Path folder;
    private final Path log;
    private final Path usage;
    private final Thread onSignal = new Thread(this::cleanUp);
    private volatile @Nullable Process running;

    private Stopwatch(Path home) {
        this.home = home;
        folder = home.resolve("run");
        log = home.resolve("log");
        usage = home.resolve("usage");
    }

    /** Works in a new folder within {@code scratch}, and touches nothing else there. */
    static Stopwatch in(Path scratch) {
        if (!Files.isExecutable(Path.of(GNU_TIME))) {
            throw new LcpException(GNU_TIME + " is missing. Install GNU time.");
        }
        try {
            Path home = Files.createTempDirectory(Files.createDirectories(scratch.toAbsolutePath()), "lcpan-compare-");
            Stopwatch stopwatch = new Stopwatch(home);
            Runtime.getRuntime().addShutdownHook(stopwatch.onSignal);
            return stopwatch;
        } catch (IOException e) {
            throw new LcpException(scratch + ": no folder can be made here. Choose another --scratch.", e);
        }
    }

    Measurement measure(Contender contender) {
        try {
            delete(folder);
            Files.createDirectory(folder);
            double wallSeconds = wallSecondsOf(contender);
            Path graph = folder.resolve(contender.graph());
            if (!Files.isRegularFile(graph) || Files.size(graph) == 0) {
                throw failure(contender, "left no graph");
            }
            String[] figures = Files.readString(usage).strip().split(" ", -1);
            double cpuSeconds = Double.parseDouble(figures[0]) + Double.parseDouble(figures[1]);
            return new Measurement(wallSeconds, cpuSeconds, 1024 * Long.parseLong(figures[2]), Files.size(graph));
        } catch (IOException e) {
            throw new LcpException(contender.name() + " cannot be measured: " + e.getMessage(), e);
        }
    }

    /** GNU time's own wall clock ticks only every 10 ms. */
    private double wallSecondsOf(Contender contender) throws IOException {
        List<String> command = new ArrayList<>(List.of(GNU_TIME, "-f", "%U %S %M", "-o", usage.toString()));
        command.addAll(contender.command());
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        long start = System.nanoTime();
        Process process = builder.start();
        running = process;
        process.getOutputStream().close();
        int status = process.onExit().join().exitValue();
        long nanoseconds = System.nanoTime() - start;
        running = null;
        if (status != 0) {
            throw failure(contender, "failed with status " + status);
        }
        return nanoseconds / 1e9;
    }

    private LcpException failure(Contender contender, String what) throws IOException {
        List<String> lines = new String(Files.readAllBytes(log), UTF_8).lines().toList();
        List<String> last = lines.subList(Math.max(0, lines.size() - SHOWN_LINES), lines.size());
        return new LcpException(contender.name() + " " + what + ", so there is nothing to compare. "
                + (last.isEmpty() ? "It printed nothing." : "It ended with:\n" + String.join("\n", last)));
    }

    @Override
    public void close() {
        cleanUp();
        try {
            Runtime.getRuntime().removeShutdownHook(onSignal);
        } catch (IllegalStateException e) {
            // The JVM is stopping already, and the hook finds nothing left to do.
        }
    }

    private synchronized void cleanUp() {
        Process process = running;
        if (process != null) {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.onExit().join();
        }
        try {
            delete(home);
        } catch (IOException e) {
            throw new LcpException(home + ": cannot be removed. Remove it by hand.", e);
        }
    }

    private static void delete(Path tree) throws IOException {
        if (Files.exists(tree)) {
            try (Stream<Path> paths = Files.walk(tree)) {
                for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(path);
                }
            }
        }
    }
}
