package lcpan.cli.tools;

import java.io.IOException;
import java.nio.file.Path;
import lcpan.cli.shell.ProgressDisplay;
import lcpan.core.internal.concurrent.Workers;
import lcpan.core.internal.io.output.Output;
import lcpan.core.internal.io.text.MessageText;
import lcpan.dct.internal.jobs.CoreInput;
import lcpan.dct.internal.jobs.CoreJobs;
import lcpan.dct.internal.parse.ParseSettings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code lcptools save}. */
@Command(
        name = "save",
        description = {
            "Save the cores of one level as an .lcp file.",
            "The stats, cores and save commands read such a file in place of the sequence, and can"
                    + " deepen its cores to any"
                    + " higher level, with the result of a direct parse."
        },
        footer = {
            "  lcptools save genome.fa --level 4 -o genome.lcp",
            "  lcptools save genome.lcp --level 7 -o deeper.lcp"
        })
final class SaveCommand extends ParsingCommand {
    @Option(
            names = {"-l", "--level"},
            paramLabel = "N",
            description = "From 1 to 20 (default: 5, or the level of an .lcp file).")
    private @Nullable Integer level;

    @Override
    Outcome execute(CoreInput source, ParseSettings settings, Workers workers, ProgressDisplay progress) {
        int chosen = level(level, source);
        if (outputPath.toString().equals("-") && isTerminal()) {
            throw run.badUsage("an .lcp file is binary, and would garble the terminal. Name a file with -o.");
        }
        CoreJobs jobs = new CoreJobs(source, settings, workers, progress);
        try (Output output = open(outputPath)) {
            if (output.isCompressed()) {
                throw run.badUsage("an .lcp file is not compressed. Choose a name that does not end in .gz or .bgz.");
            }
            long bytes = jobs.save(chosen, output);
            output.commit();
            return new Outcome(jobs.totals(), "saved level " + chosen + " in " + MessageText.count(bytes, "byte"));
        }
    }

    /** Whether standard output is a terminal, where the system can tell. */
    private static boolean isTerminal() {
        try {
            return Path.of("/dev/stdout").toRealPath().toString().matches("/dev/(pts/|tty).*");
        } catch (IOException e) {
            return false;
        }
    }
}
