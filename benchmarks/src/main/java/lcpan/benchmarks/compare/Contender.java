package lcpan.benchmarks.compare;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * One side of a comparison.
 *
 * @param name what the report calls it
 * @param command run in an empty folder, it must leave {@link #GRAPH} there
 */
public record Contender(String name, List<String> command) {
    private static final String PREFIX = "graph";
    static final String GRAPH = PREFIX + ".rgfa";

    public static Contender ours(Path launcher, Build build) {
        List<String> command = new ArrayList<>(List.of(absolute(launcher), "build", "-q"));
        command.addAll(options(build));
        command.addAll(List.of("-o", GRAPH));
        return new Contender("ours", command);
    }

    /** The C lcpan. It has no graph until its merge script has run, so that is timed too. */
    public static Contender peer(Path program, Path mergeScript, Build build) {
        String script = "merge=$1; shift; \"$@\" && exec bash \"$merge\" " + PREFIX + ".log";
        List<String> command =
                new ArrayList<>(List.of("sh", "-c", script, "sh", absolute(mergeScript), absolute(program), "-vg"));
        command.addAll(options(build));
        command.addAll(List.of("-p", PREFIX));
        return new Contender("peer", command);
    }

    /** Reads the inputs and writes as many bytes as a graph has, which no builder can avoid. */
    public static Contender floor(Build build, long graphBytes) {
        String script = "cat \"$1\" \"$2\" >/dev/null && exec dd if=/dev/zero of=" + GRAPH
                + " bs=1M iflag=count_bytes count=" + graphBytes;
        return new Contender(
                "I/O floor",
                List.of("sh", "-c", script, "sh", absolute(build.reference()), absolute(build.variants())));
    }

    private static List<String> options(Build build) {
        return List.of(
                "-r",
                absolute(build.reference()),
                "-v",
                absolute(build.variants()),
                "-l",
                String.valueOf(build.level()),
                "-t",
                String.valueOf(build.threads()),
                "--rgfa");
    }

    private static String absolute(Path path) {
        return path.toAbsolutePath().toString();
    }
}
