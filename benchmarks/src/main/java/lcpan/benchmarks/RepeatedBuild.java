package lcpan.benchmarks;

import java.nio.file.Path;
import java.util.Locale;
import lcpan.graph.GraphBuilder;

/** Times three equal builds in one JVM, which shows what warming up costs. {@code benchmarks/run repeat} starts it. */
public final class RepeatedBuild {
    private RepeatedBuild() {}

    /** The last two arguments are the FASTA and the VCF. Those before them are the launcher's own. */
    public static void main(String[] args) {
        GraphBuilder builder = new GraphBuilder(Path.of(args[args.length - 2]))
                .addVcf(Path.of(args[args.length - 1]))
                .rgfa(true)
                .threads(2);
        double[] seconds = new double[3];
        for (int run = 0; run < seconds.length; run++) {
            long start = System.nanoTime();
            builder.writeTo(Path.of("/dev/null"));
            seconds[run] = (System.nanoTime() - start) / 1e9;
        }
        System.out.printf(
                Locale.ROOT,
                "%.2f s, %.2f s, %.2f s; first / third %.2f%n",
                seconds[0],
                seconds[1],
                seconds[2],
                seconds[0] / seconds[2]);
    }
}
