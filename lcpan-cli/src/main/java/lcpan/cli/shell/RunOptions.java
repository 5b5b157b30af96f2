package lcpan.cli.shell;

import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import lcpan.core.internal.concurrent.Workers;
import lcpan.core.internal.io.input.Input;
import lcpan.core.internal.io.output.OutputPaths;
import lcpan.core.internal.io.text.Message;
import lcpan.core.internal.io.text.MessageText;
import lcpan.core.internal.io.text.Warnings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that every command takes, and the pool and messages that follow from them. */
public final class RunOptions {
    private static final int MOST_THREADS = 4096;

    /** Null if the options were set without picocli. */
    @Spec(Spec.Target.MIXEE)
    private @Nullable CommandSpec command;

    @Option(
            names = {"-t", "--threads"},
            paramLabel = "N",
            description = "Threads (default, and at most: the processors available to the process).")
    public int threads = Runtime.getRuntime().availableProcessors();

    @Option(
            names = {"-q", "--quiet"},
            description = "No progress and no summary. Errors and warnings are still printed.")
    public boolean quiet;

    /** {@link Shell} looks for it, since it must work whatever failed. */
    @Option(names = "--debug", description = "Print a stack trace with an error.")
    boolean debug;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    /** The threads to run. If they are fewer than were asked for, the summary opens with a note of that. */
    public int threads() {
        int asked = inRange("--threads", threads, 1, MOST_THREADS);
        threads = Workers.allowed(asked);
        if (threads < asked) {
            say("note       running " + MessageText.count(threads, "thread") + ", not " + asked
                    + ", as this process has " + MessageText.count(threads, "processor"));
        }
        return threads;
    }

    public Workers newWorkers() {
        return new Workers(threads());
    }

    public ProgressDisplay newProgress() {
        return new ProgressDisplay(quiet ? new PrintWriter(Writer.nullWriter()) : err(), quiet);
    }

    /** Prints a line of the summary, unless told to be quiet. */
    public void say(String line) {
        if (!quiet) {
            err().println(line);
        }
    }

    public void warn(String line) {
        err().println((command == null ? Shell.QUICK_TOOL : command.root().name()) + ": warning: " + line);
    }

    /** Prints the library's warnings, clear of the progress bar and with flags for the settings that they name. */
    public Warnings warnings(ProgressDisplay progress) {
        Consumer<String> printer = progress.clearing(this::warn);
        return warning -> printer.accept(Flags.text(warning));
    }

    /** Runs the library's check of its settings, and reports what it refuses as bad usage. */
    public void requireValid(Runnable check) {
        try {
            check.run();
        } catch (IllegalArgumentException e) {
            throw badUsage(Flags.text(Message.in(e)));
        }
    }

    /** Returns an option's value, or fails as bad usage. */
    public int inRange(String option, int value, int least, int most) {
        if (value < least || value > most) {
            throw badUsage(
                    option + " must be from " + least + " to " + MessageText.count(most) + ", not " + value + ".");
        }
        return value;
    }

    public void requireOneStandardInput(List<Input> inputs) {
        int count = 0;
        for (Input input : inputs) {
            count += input.isStandardInput() ? 1 : 0;
        }
        if (count > 1) {
            throw badUsage("only one input can be standard input. Give the other as <(command).");
        }
    }

    /** Fails if two of the outputs that were given, which {@code options} names, are one place. */
    public void requireDistinctOutputs(String options, @Nullable Path... outputs) {
        for (int i = 0; i < outputs.length; i++) {
            for (int j = 0; j < i; j++) {
                Path one = outputs[i];
                Path other = outputs[j];
                if (one != null && other != null && OutputPaths.clash(one, other)) {
                    throw badUsage(options + " must name different files.");
                }
            }
        }
    }

    public RuntimeException badUsage(String problem) {
        return command == null ? new Shell.NeedsPicocli() : Shell.usageError(command, problem);
    }

    private PrintWriter err() {
        return command == null ? Shell.STANDARD_ERROR : command.commandLine().getErr();
    }
}
