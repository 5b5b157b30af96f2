package lcpan.cli.graph;

import java.nio.file.Path;
import lcpan.cli.shell.Table;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options of the commands that read one graph and print counts. */
final class InspectOptions {
    @Parameters(paramLabel = "GFA", description = "The graph: plain, gzip or bgzip; - for standard input.")
    Path graph;

    @Option(names = "--format", paramLabel = "table|tsv|json", description = "The layout (default: table).")
    Table.Format format = Table.Format.TABLE;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Where the counts go (default: standard output).")
    Path output = Path.of("-");
}
