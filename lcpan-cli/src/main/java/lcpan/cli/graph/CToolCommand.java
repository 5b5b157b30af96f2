package lcpan.cli.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import lcpan.cli.shell.Shell;
import lcpan.cli.shell.Version;
import lcpan.graph.internal.settings.Settings;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** {@code lcpan -vg} and {@code lcpan -vgx}: the C tool's flags, translated to those of {@code build}. */
@Command(
        name = "lcpan",
        mixinStandardHelpOptions = true,
        versionProvider = Version.class,
        sortOptions = false,
        description = "Runs 'lcpan build' for a script written for the C tool. There is no merge step.",
        footerHeading = "%nExample:%n",
        footer = "  lcpan -vg -r ref.fa -v vars.vcf -p out -l 5 -t 8")
final class CToolCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Option(names = "-vg", description = "The variation graph.")
    boolean plain;

    @Option(names = "-vgx", description = "The expanded graph.")
    private boolean expanded;

    @Option(
            names = {"-r", "--ref"},
            required = true,
            paramLabel = "FASTA",
            description = "The reference.")
    private String reference;

    @Option(
            names = {"-v", "--vcf"},
            paramLabel = "VCF",
            description = "Variants.")
    private List<String> vcfs = new ArrayList<>();

    @Option(
            names = {"-p", "--prefix"},
            description = "Write PREFIX.rgfa or PREFIX.gfa (default: lcpan).")
    private String prefix = "lcpan";

    @Option(
            names = {"-l", "--level"},
            paramLabel = "N",
            description = "The LCP level (default: 5).")
    private int level = Settings.LEVEL.defaultValue();

    @Option(
            names = {"-t", "--thread"},
            paramLabel = "N",
            description = "Threads (default: 1).")
    private int threads = 1;

    private String format = "rgfa";

    @Option(names = "--skip-masked", description = "Leave runs of N out.")
    private boolean skipMasked;

    @Option(names = "--verbose", description = "Accepted; the summary is always printed.")
    boolean verbose;

    @Option(names = "--tload-factor", paramLabel = "N", description = "Accepted; queues size themselves.")
    int loadFactor;

    @Option(
            names = {"-s", "--no-overlap"},
            hidden = true)
    private boolean overlapping;

    @Option(names = "--debug", description = "Print a stack trace with an error.")
    private boolean debug;

    @Option(names = "--rgfa", description = "Write rGFA (the default).")
    void chooseRgfa(boolean given) {
        format = given ? "rgfa" : format;
    }

    @Option(names = "--gfa", description = "Write plain GFA.")
    void chooseGfa(boolean given) {
        format = given ? "gfa" : format;
    }

    @Override
    public Integer call() {
        // The C tool itself ignores -s without -vgx.
        if (overlapping && expanded) {
            throw new ParameterException(
                    spec.commandLine(),
                    "-s (overlapping segments) is not supported with -vgx: segments here never"
                            + " overlap, and every link is 0M, as aligners need. Leave -s out.");
        }
        List<String> args = new ArrayList<>(List.of(
                "build",
                "--ref=" + reference,
                "--output=" + prefix + "." + format,
                "--level=" + level,
                "--threads=" + threads,
                "--expanded=" + expanded,
                "--skip-masked=" + skipMasked));
        vcfs.forEach(vcf -> args.add("--vcf=" + vcf));
        if (debug) {
            args.add("--debug");
        }
        String[] words = args.toArray(String[]::new);
        CommandLine build = Shell.commandLineFor(new Lcpan(), words);
        return Shell.run(build.setErr(spec.commandLine().getErr()), words);
    }
}
