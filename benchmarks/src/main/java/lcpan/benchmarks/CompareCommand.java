package lcpan.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import lcpan.benchmarks.compare.Build;
import lcpan.benchmarks.compare.Comparison;
import lcpan.benchmarks.compare.Contender;
import lcpan.core.LcpException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

@Command(
        name = "compare",
        sortOptions = false,
        description = {
            "Builds one graph with lcpan and with a peer in turn, and prints the medians and ratios of wall time,"
                    + " CPU time and peak resident memory. Each run is a whole process.",
            "Without a peer, the rival is the I/O floor: reading the inputs and writing as many bytes as lcpan did."
        },
        footer = {
            "%nExamples:",
            "  benchmarks/run compare -r ref.fa -v dense.vcf",
            "  benchmarks/run compare -r ref.fa -v sv.vcf --peer c/lcpan --runs 5",
            "  benchmarks/run compare -r ref.fa -v dense.vcf.gz --vg path/to/vg",
            "  benchmarks/run compare -r ref.fa -v dense.vcf --against '--expanded -o graph.rgfa'"
        })
final class CompareCommand implements Runnable {
    @Spec
    CommandSpec spec;

    @Option(
            names = {"-r", "--reference"},
            required = true,
            paramLabel = "FASTA",
            description = "The peer needs its .fai.")
    Path reference;

    @Option(
            names = {"-v", "--vcf"},
            required = true,
            paramLabel = "VCF",
            description = "The variants.")
    Path variants;

    @Option(names = "--ours", paramLabel = "PATH", description = "Our launcher (default: bin/lcpan).")
    Path ours = Benchmarks.projectFile("bin/lcpan");

    @Option(names = "--peer", paramLabel = "PATH", description = "The C lcpan.")
    @Nullable
    Path peer;

    @Option(names = "--vg", paramLabel = "PATH", description = "vg, for construct and then convert.")
    @Nullable
    Path vg;

    @Option(
            names = "--gfa2gbwt",
            arity = "2",
            paramLabel = "PATH GFA",
            hideParamSyntax = true,
            description = "gfa2gbwt, and the GFA that it is to turn into GBZ.")
    List<Path> gfa2gbwt = new ArrayList<>();

    @Option(
            names = "--with",
            paramLabel = "WORDS",
            description = "Our further options, which end with -o NAME (default: --rgfa -o graph.rgfa).")
    String with = "--rgfa -o graph.rgfa";

    @Option(
            names = "--against",
            paramLabel = "WORDS",
            description = "The rival is lcpan too, with these further options.")
    @Nullable
    String against;

    @Option(names = "--rival", paramLabel = "PATH", description = "That rival's launcher, such as an older release's.")
    @Nullable
    Path rivalLauncher;

    @Option(
            names = "--merge-script",
            paramLabel = "PATH",
            description = "The peer's (default: lcpan-merge.sh beside it).")
    @Nullable
    Path mergeScript;

    @Option(
            names = {"-l", "--level"},
            paramLabel = "N",
            description = "The LCP level (default: 5).")
    int level = 5;

    @Option(
            names = {"-t", "--threads"},
            paramLabel = "N",
            description = "Threads for each side (default: 2).")
    int threads = 2;

    @Option(names = "--runs", paramLabel = "N", description = "Measured runs of each side (default: 3).")
    int runs = 3;

    @Option(
            names = "--warm-ups",
            paramLabel = "N",
            description = "Runs before those, to fill the page cache (default: 1).")
    int warmUps = 1;

    @Option(
            names = "--scratch",
            paramLabel = "FOLDER",
            description = "Where graphs are written (default: TMPDIR, or /tmp).")
    Path scratch = Path.of(System.getenv().getOrDefault("TMPDIR", "/tmp"));

    @Override
    public void run() {
        CommandLine command = spec.commandLine();
        if (level < 1 || threads < 1 || runs < 1 || warmUps < 0) {
            throw new ParameterException(
                    command, "--level, --threads and --runs must be at least 1, and --warm-ups at least 0.");
        }
        if (peer == null && mergeScript != null) {
            throw new ParameterException(command, "--merge-script needs --peer.");
        }
        if (Stream.of(peer != null, vg != null, !gfa2gbwt.isEmpty(), against != null || rivalLauncher != null)
                        .filter(given -> given)
                        .count()
                > 1) {
            throw new ParameterException(command, "Give only one rival.");
        }
        Build build = new Build(existing(reference, "--reference"), existing(variants, "--vcf"), level, threads);
        Comparison comparison = new Comparison(scratch, warmUps, runs, command.getErr()::println);
        command.getOut()
                .print(comparison.run(
                        Contender.lcpan("ours", existing(ours, "--ours"), build, words(with)), rival(build)));
        command.getOut().flush();
    }

    private LongFunction<Contender> rival(Build build) {
        if (vg != null) {
            Contender contender = Contender.vg(existing(vg, "--vg"), build);
            return graphBytes -> contender;
        }
        if (!gfa2gbwt.isEmpty()) {
            return graphBytes -> Contender.gfa2gbwt(
                    existing(gfa2gbwt.get(0), "--gfa2gbwt"), existing(gfa2gbwt.get(1), "--gfa2gbwt"), build);
        }
        if (against != null || rivalLauncher != null) {
            Path launcher = existing(Objects.requireNonNullElse(rivalLauncher, ours), "--rival");
            Contender contender =
                    Contender.lcpan("rival", launcher, build, words(Objects.requireNonNullElse(against, with)));
            return graphBytes -> contender;
        }
        if (peer == null) {
            return graphBytes -> Contender.floor(build, graphBytes);
        }
        Path script = mergeScript != null ? mergeScript : peer.resolveSibling("lcpan-merge.sh");
        Contender contender = Contender.peer(existing(peer, "--peer"), existing(script, "--merge-script"), build);
        return graphBytes -> contender;
    }

    private List<String> words(String options) {
        List<String> words = List.of(options.strip().split(" +", -1));
        if (words.size() < 2 || !words.get(words.size() - 2).equals("-o")) {
            throw new ParameterException(spec.commandLine(), "'" + options + "' must end with -o NAME.");
        }
        return words;
    }

    /** A pipe would be used up by the first run. */
    private static Path existing(Path path, String option) {
        if (!Files.isRegularFile(path)) {
            throw new LcpException(path + ": there is no regular file of this name. Give one with " + option + ".");
        }
        return path;
    }
}
