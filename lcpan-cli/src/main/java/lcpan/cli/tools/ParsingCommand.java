package lcpan.cli.tools;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import lcpan.cli.shell.ProgressDisplay;
import lcpan.cli.shell.RunOptions;
import lcpan.cli.shell.Version;
import lcpan.core.internal.concurrent.Workers;
import lcpan.core.internal.io.input.Input;
import lcpan.core.internal.io.output.Output;
import lcpan.core.internal.io.text.MessageText;
import lcpan.dct.internal.jobs.CoreInput;
import lcpan.dct.internal.jobs.InputTotals;
import lcpan.dct.internal.parse.Climber;
import lcpan.dct.internal.parse.ParseSettings;
import lcpan.graph.internal.format.bgzf.Libdeflate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What the subcommands share: one input, the options of the parse, one output, and the summary. */
@Command(
        versionProvider = Version.class,
        sortOptions = false,
        abbreviateSynopsis = true,
        footerHeading = "%nExamples:%n")
abstract class ParsingCommand implements Runnable {
    static final int DEFAULT_LEVEL = 5;

    @Parameters(
            paramLabel = "INPUT",
            description = "FASTA or FASTQ (plain, gzip or bgzip), or, except for compare, an .lcp file."
                    + " - is standard input.")
    private Path inputPath;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Where to write (default: standard output).")
    Path outputPath = Path.of("-");

    @Mixin
    private ParseOptions parse;

    @Mixin
    RunOptions run;

    /** Writes and commits the output, and returns what the summary should say of it. */
    abstract Outcome execute(CoreInput source, ParseSettings settings, Workers workers, ProgressDisplay progress);

    /** What the summary says: the counts of what was read, and a few words on what was written. */
    record Outcome(InputTotals totals, String result) {}

    @Override
    public final void run() {
        Outcome outcome;
        try (Workers workers = run.newWorkers();
                ProgressDisplay progress = run.newProgress();
                CoreInput source = CoreInput.open(Libdeflate.input(inputPath))) {
            outcome = execute(source, parse.settings(source, run), workers, progress);
        }
        InputTotals totals = outcome.totals();
        if (totals.foreignLetters() > 0) {
            run.warn(MessageText.count(totals.foreignLetters(), "letter")
                    + " outside the alphabet ended a run, as N does. If that" + " is not meant, see --alphabet.");
        }
        String read = totals.sequences() == 0
                ? "Loaded saved cores"
                : "Parsed " + MessageText.count(totals.letters(), "letter") + " in "
                        + MessageText.count(totals.sequences(), "sequence");
        run.say(read + ": " + outcome.result() + ".");
    }

    /** Opens an output that is none of the inputs. */
    final Output open(Path path, Input... otherInputs) {
        List<Input> inputs = new ArrayList<>(List.of(otherInputs));
        inputs.add(Libdeflate.input(inputPath));
        parse.alphabetFile().ifPresent(inputs::add);
        return Output.open(path, inputs);
    }

    /** The level that an option asks for, or else the default, raised to that of saved cores. */
    final int level(String option, @Nullable Integer asked, int byDefault, CoreInput source) {
        if (asked == null) {
            return Math.max(byDefault, source.lowestLevel());
        }
        if (run.inRange(option, asked, 1, Climber.MAX_LEVEL) < source.lowestLevel()) {
            throw source.input()
                    .error("these cores are of level " + source.lowestLevel() + ", and cannot give level " + asked
                            + ". Raise " + option + ", or parse the sequence again.");
        }
        return asked;
    }

    /** The level for {@code --level}, which for saved cores is theirs by default. */
    final int level(@Nullable Integer asked, CoreInput source) {
        return level("--level", asked, source.saved().isPresent() ? 1 : DEFAULT_LEVEL, source);
    }
}
