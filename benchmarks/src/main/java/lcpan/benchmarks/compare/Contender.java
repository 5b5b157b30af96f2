package lcpan.benchmarks.compare;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * One side of a comparison.
 *
 * @param name what the report calls it
 * @param command what is run, in an empty folder
 * @param graph the name of the file that it must leave there
 */
public record Contender(String name, List<String> command, String graph) {
    private static final String PREFIX = "graph";
    private static final String GRAPH = PREFIX + ".rgfa";

    /** A build by lcpan. {@code more} are its further options, of which the last two are {@code -o} and a name. */
    public static Contender lcpan(String name, Path launcher, Build build, List<String> more) {
        List<String> command = new ArrayList<>(List.of(absolute(launcher), "build", "-q"));
        command.addAll(options(build));
        command.addAll(more);
        return new Contender(name, command, more.get(more.size() - 1));
    }

    /** vg's graph as GFA, with nodes about as long as ours, and with alleles as they are written, symbolic ones too. */
    public static Contender vg(Path program, Build build) {
        String script = "\"$1\" construct -m 64 -N -S -f -t \"$4\" -r \"$2\" -v \"$3\" >graph.vg && exec \"$1\""
                + " convert -f -t \"$4\" graph.vg >graph.gfa";
        return new Contender(
                "vg",
                List.of(
                        "sh",
                        "-c",
                        script,
                        "sh",
                        absolute(program),
                        absolute(build.reference()),
                        absolute(build.variants()),
                        String.valueOf(build.threads())),
                "graph.gfa");
    }

    /** The reference library's GBZ of a finished GFA, whose making is not timed. */
    public static Contender gfa2gbwt(Path program, Path gfa, Build build) {
        String script = "ln -s \"$2\" graph.gfa && exec \"$1\" -P \"$3\" graph";
        return new Contender(
                "gfa2gbwt",
                List.of("sh", "-c", script, "sh", absolute(program), absolute(gfa), String.valueOf(build.threads())),
                "graph.gbz");
    }

    /** The C lcpan. It has no graph until its merge script has run, so that is timed too. */
    public static Contender peer(Path program, Path mergeScript, Build build) {
        String script = "merge=$1; shift; \"$@\" && exec bash \"$merge\" " + PREFIX + ".log";
        List<String> command =
                new ArrayList<>(List.of("sh", "-c", script, "sh", absolute(mergeScript), absolute(program), "-vg"));
        command.addAll(options(build));
        command.addAll(List.of("--rgfa", "-p", PREFIX));
        return new Contender("peer", command, GRAPH);
    }

    /** Reads the inputs and writes as many bytes as a graph has, which no builder can avoid. */
    public static Contender floor(Build build, long graphBytes) {
        String script = "cat \"$1\" \"$2\" >/dev/null && exec dd if=/dev/zero of=" + GRAPH
                + " bs=1M iflag=count_bytes count=" + graphBytes;
        return new Contender(
                "I/O floor",
                List.of("sh", "-c", script, "sh", absolute(build.reference()), absolute(build.variants())),
                GRAPH);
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
                String.valueOf(build.threads()));
    }

    private static String absolute(Path path) {
        return path.toAbsolutePath().toString();
    }
}
