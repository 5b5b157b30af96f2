package lcpan.cli.tools;

import lcpan.cli.shell.Shell;
import lcpan.cli.shell.Version;
import picocli.CommandLine.Command;

/** The {@code lcptools} command, which only holds its subcommands. */
@Command(
        name = "lcptools",
        mixinStandardHelpOptions = true,
        versionProvider = Version.class,
        description =
                "Locally Consistent Parsing (LCP) of DNA, protein or any alphabet. The parse covers a sequence with"
                        + " cores: substrings of nearly even length and spacing that depend on their"
                        + " surroundings alone. Each"
                        + " level has about 2.3 times fewer and longer cores than the level below.",
        subcommands = {StatsCommand.class, CoresCommand.class, SaveCommand.class, CompareCommand.class},
        footerHeading = "%nExamples:%n",
        footer = {
            "  lcptools stats genome.fa --levels 8",
            "  lcptools cores genome.fa --level 5 > cores.bed",
            "  lcptools save genome.fa --level 4 -o genome.lcp",
            "  lcptools compare genome.fa --mutate 0.01"
        })
public final class Lcptools {
    public static void main(String[] args) {
        Shell.main(new Lcptools(), args);
    }
}
