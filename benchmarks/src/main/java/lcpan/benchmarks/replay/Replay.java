package lcpan.benchmarks.replay;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import lcpan.benchmarks.replay.Trace.Action;
import lcpan.core.internal.concurrent.Workers;

/**
 * Records a command, and prints what it would take on as many threads as the JVM was told it has processors. {@code
 * benchmarks/run replay} starts it. All threads share the JIT's work, and all stand still while the collector runs.
 */
public final class Replay {
    private static final int PLACES_SHOWN = 10;

    /** The collector is taken to gain nothing from more threads than it has been measured with. */
    private static final int COLLECTOR_THREADS = 2;

    private Replay() {}

    /** The arguments are what the launcher would have given to Java: {@code -cp JAR MAIN_CLASS}, and the command. */
    public static void main(String[] args) throws IOException, ReflectiveOperationException {
        Recorder recorder = new Recorder();
        Workers.recordWith(recorder);
        try (URLClassLoader commands =
                new URLClassLoader(new URL[] {Path.of(args[1]).toUri().toURL()})) {
            String[] command = Arrays.copyOfRange(args, 3, args.length);
            commands.loadClass(args[2]).getMethod("main", String[].class).invoke(null, (Object) command);
            report(recorder.finish(), Runtime.getRuntime().availableProcessors());
        }
    }

    private static void report(Trace program, int threads) throws IOException {
        double collecting = jvmSeconds("GC Thread") + jvmSeconds("VM Thread");
        double compiling = jvmSeconds("C1 Compiler") + jvmSeconds("C2 Compiler");
        double pauses = collecting / COLLECTOR_THREADS;
        double writing = program.nanos(Action.WRITE) / 1e9;
        double total = program.nanos(Action.COMPUTE) / 1e9 + writing + collecting + compiling;
        double serial = (program.ownNanos(Action.COMPUTE) + program.ownNanos(Action.WRITE)) / 1e9;
        print(
                "CPU time    %.2f s: writing %.2f, compiling %.2f, collecting %.2f",
                total, writing, compiling, collecting);
        print("serial      %.2f s, or %.1f%%", serial, 100 * serial / total);
        for (boolean oneWriter : new boolean[] {true, false}) {
            Simulation simulation = new Simulation(program, threads, oneWriter);
            double wall = simulation.nanos() / 1e9 + pauses + compiling / threads;
            print(
                    "projection  %.2f s on %d threads, %.1f times one, with %s",
                    wall, threads, total / wall, oneWriter ? "one writer at a time" : "writers side by side");
            if (!oneWriter) {
                printIdleTimes(simulation);
            }
        }
    }

    /** The CPU time of the JVM's own threads whose names start so, as Linux tells it. */
    private static double jvmSeconds(String name) throws IOException {
        long nanos = 0;
        try (DirectoryStream<Path> threads = Files.newDirectoryStream(Path.of("/proc/self/task"))) {
            for (Path thread : threads) {
                if (Files.readString(thread.resolve("comm")).startsWith(name)) {
                    nanos += Long.parseLong(
                            Files.readString(thread.resolve("schedstat")).split(" ", 2)[0]);
                }
            }
        }
        return nanos / 1e9;
    }

    private static void printIdleTimes(Simulation simulation) {
        print("Besides the collector's pauses, wall time lost to idle threads, by where the calling thread was:");
        simulation.idleNanosByPlace().entrySet().stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .limit(PLACES_SHOWN)
                .forEach(place -> print("  %.3f s  %s", place.getValue() / 1e9, place.getKey()));
    }

    @SuppressWarnings("AnnotateFormatMethod") // Error Prone's annotations are not on the class path.
    private static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
