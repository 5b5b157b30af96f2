package lcpan.cli.tools;

import lcpan.cli.shell.Table;
import lcpan.dct.internal.analysis.count.Counting;
import picocli.CommandLine.Option;

/** The options of the commands that print figures. */
final class ReportOptions {
    @Option(
            names = "--unique",
            paramLabel = "exact|approx|off",
            description = "How to count different labels: exact (the default) takes about 11 bytes for each, approx is"
                    + " within 1%% in constant memory, and off skips them.")
    Counting counting = Counting.EXACT;

    @Option(names = "--format", paramLabel = "table|tsv|json", description = "The form of the output (default: table).")
    Table.Format format = Table.Format.TABLE;

    String uniqueHeading(String heading) {
        return counting == Counting.APPROX ? heading + " (approx.)" : heading;
    }
}
