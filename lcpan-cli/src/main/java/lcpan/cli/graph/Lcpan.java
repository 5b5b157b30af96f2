package lcpan.cli.graph;

import lcpan.cli.shell.Shell;
import lcpan.cli.shell.Version;
import picocli.CommandLine.Command;

/** The {@code lcpan} command. */
@Command(
        name = "lcpan",
        mixinStandardHelpOptions = true,
        versionProvider = Version.class,
        description =
                "Builds variation graphs by cutting a reference at its LCP cores and threading variants through it.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  lcpan build -r ref.fa -v vars.vcf.gz -o out.gfa",
            "  lcpan genotype -r ref.fa -v vars.vcf.gz -a HG002=reads.gaf -o calls.vcf.gz",
            "  lcpan verify out.gfa -r ref.fa -v vars.vcf.gz",
            "%nEach command has its own --help. 'lcpan -vg' and 'lcpan -vgx' take the flags of the C tool."
        },
        subcommands = {
            BuildCommand.class,
            GenotypeCommand.class,
            StatsCommand.class,
            VerifyCommand.class,
            MergeCommand.class,
            ViewCommand.class
        })
public final class Lcpan {
    /** The command that a list of arguments is for: scripts written for the C tool start with its mode. */
    static Object commandFor(String... args) {
        return args.length > 0 && (args[0].equals("-vg") || args[0].equals("-vgx")) ? new CToolCommand() : new Lcpan();
    }

    public static void main(String[] args) {
        Shell.main(commandFor(args), QuickBuild.parse(args), args);
    }
}
