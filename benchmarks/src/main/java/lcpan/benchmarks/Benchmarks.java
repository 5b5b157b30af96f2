package lcpan.benchmarks;

import htsjdk.samtools.util.Log;
import java.nio.file.Path;
import lcpan.core.LcpException;
import lcpan.core.internal.io.output.ClosedPipeException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The entry point of {@code benchmarks/run}. */
@Command(
        name = "benchmarks/run",
        description = "Makes workloads, times whole builds side by side, and runs the JMH kernels.",
        subcommands = {GenerateCommand.class, ReadsCommand.class, CompareCommand.class},
        footer = {"%nExample:", "  benchmarks/run generate --help"})
public final class Benchmarks {
    @Option(names = "--help", usageHelp = true, scope = ScopeType.INHERIT, description = "Show this help.")
    boolean help;

    private Benchmarks() {}

    public static void main(String[] args) {
        System.exit(commandLine().execute(args));
    }

    static CommandLine commandLine() {
        Log.setGlobalLogLevel(Log.LogLevel.ERROR);
        CommandLine commandLine = new CommandLine(new Benchmarks());
        commandLine.addSubcommand(new CommandLine(new JmhCommand())
                .setUnmatchedOptionsArePositionalParams(true)
                .setStopAtPositional(true));
        return commandLine.setExecutionExceptionHandler((failure, command, parsed) -> {
            if (!(failure instanceof LcpException)) {
                throw failure;
            }
            if (!(failure instanceof ClosedPipeException)) {
                command.getErr().println("benchmarks: " + failure.getMessage());
            }
            return 1;
        });
    }

    /** A file of the project, wherever the launcher was started from. */
    static Path projectFile(String name) {
        return Path.of(System.getProperty("lcpan.home", "."), name);
    }
}
