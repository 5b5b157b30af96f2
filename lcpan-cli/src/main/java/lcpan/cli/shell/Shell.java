package lcpan.cli.shell;

import static java.nio.charset.StandardCharsets.UTF_8;

import htsjdk.samtools.util.Log;
import java.io.PrintWriter;
import lcpan.core.LcpException;
import lcpan.core.internal.io.output.ClosedPipeException;
import lcpan.core.internal.io.text.Message;
import lcpan.core.internal.io.text.MessageText;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Runs a command line, and turns whatever goes wrong into one message and an exit status. */
public final class Shell {
    static final String QUICK_TOOL = "lcpan";
    static final PrintWriter STANDARD_ERROR = new PrintWriter(System.err, true, UTF_8);

    private static final int BAD_INPUT = 1;
    private static final int BAD_USAGE = 2;

    /** What a shell reports for a process that SIGPIPE ended. */
    private static final int CLOSED_PIPE = 141;

    private static volatile boolean finished;

    private Shell() {}

    /** A command that ran without picocli has found a mistake in its options, before it did anything. */
    static final class NeedsPicocli extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    /** Runs a tool as the whole process. It returns on success, and else exits. */
    public static void main(Object tool, String... args) {
        main(tool, null, args);
    }

    /** The same, but first tries {@code quick}: a command of lcpan whose options were read without picocli. */
    public static void main(Object tool, @Nullable Runnable quick, String[] args) {
        Log.setGlobalLogLevel(Log.LogLevel.ERROR);
        Runtime.getRuntime().addShutdownHook(new Thread() {
            @Override
            public void run() {
                if (!finished) {
                    STANDARD_ERROR.println(
                            tool.getClass().getAnnotation(Command.class).name()
                                    + ": stopped by a signal. Unfinished files are removed.");
                }
            }
        });
        Signals.exitCleanlyOnSchedulerWarnings();
        HeapWatch.startIfNeeded();
        int status = quick == null ? BAD_USAGE : runQuick(quick);
        if (status == BAD_USAGE) {
            // Converters for these would be loaded at each start, and no option has such a type.
            System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
            System.setProperty("picocli.disable.closures", "true");
            status = run(commandLineFor(tool, args).setErr(STANDARD_ERROR), args);
        }
        finished = true;
        if (status != 0) {
            System.exit(status);
        }
    }

    private static int runQuick(Runnable command) {
        try {
            command.run();
            return 0;
        } catch (NeedsPicocli e) {
            return BAD_USAGE;
        } catch (RuntimeException | Error e) {
            return failed(e, QUICK_TOOL, STANDARD_ERROR, false);
        }
    }

    static RuntimeException usageError(CommandSpec command, String problem) {
        return new ParameterException(command.commandLine(), problem);
    }

    /** Leaves out the commands that were not asked for, since reading their options would slow each start. */
    public static CommandLine commandLineFor(Object tool, String... args) {
        Command whole = tool.getClass().getAnnotation(Command.class);
        for (Class<?> command : whole.subcommands()) {
            if (args.length > 0
                    && args[0].equals(command.getAnnotation(Command.class).name())) {
                return new CommandLine(CommandSpec.create().name(whole.name())).addSubcommand(command);
            }
        }
        return new CommandLine(tool);
    }

    /** Runs a command line whose streams are set, and returns the exit status. */
    public static int run(CommandLine commandLine, String... args) {
        // An argument that starts with @ is a file name or an option's own syntax, never a file of more arguments.
        commandLine.setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true);
        ParseResult parsed;
        try {
            parsed = commandLine.parseArgs(args);
        } catch (ParameterException e) {
            return badUsage(e);
        }
        try {
            return new CommandLine.RunLast().execute(parsed);
        } catch (ParameterException e) {
            return badUsage(e);
        } catch (CommandLine.ExecutionException e) {
            return failed(e.getCause() == null ? e : e.getCause(), parsed);
        } catch (RuntimeException | Error e) {
            return failed(e, parsed);
        }
    }

    private static int badUsage(ParameterException mistake) {
        CommandLine command = mistake.getCommandLine();
        PrintWriter err = command.getErr();
        String name = command.getCommandSpec().qualifiedName();
        err.println(name + ": " + mistake.getMessage());
        UnmatchedArgumentException.printSuggestions(mistake, err);
        if (!command.getSubcommands().isEmpty()) {
            err.println(
                    "Commands: " + String.join(", ", command.getSubcommands().keySet()) + ".");
        }
        err.println("See '" + name + " --help'.");
        err.flush();
        return BAD_USAGE;
    }

    private static int failed(Throwable failure, ParseResult parsed) {
        CommandLine tool = parsed.commandSpec().commandLine();
        return failed(
                failure,
                tool.getCommandName(),
                tool.getErr(),
                parsed.originalArgs().contains("--debug"));
    }

    private static int failed(Throwable failure, String tool, PrintWriter err, boolean debug) {
        if (failure instanceof ClosedPipeException) {
            return CLOSED_PIPE;
        }
        err.println(tool + ": " + explain(failure));
        if (debug) {
            failure.printStackTrace(err);
        }
        err.flush();
        return BAD_INPUT;
    }

    private static String explain(Throwable failure) {
        if (failure instanceof LcpException) {
            return Flags.text(Message.in(failure));
        }
        if (failure instanceof OutOfMemoryError) {
            long heapMegabytes = Runtime.getRuntime().maxMemory() >> 20;
            return "out of memory (" + failure.getMessage() + ") with a heap of " + MessageText.count(heapMegabytes)
                    + " MB. Give the job more memory, or set a larger heap, as in JAVA_OPTS=-Xmx"
                    + (heapMegabytes / 256 + 1) + "g.";
        }
        return "internal error: " + failure + ". Please report it, with the output of --debug.";
    }
}
