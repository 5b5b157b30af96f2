package lcpan.cli.tools;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import lcpan.cli.shell.RunOptions;
import lcpan.core.Alphabet;
import lcpan.core.internal.io.input.Input;
import lcpan.core.internal.io.text.MessageText;
import lcpan.dct.internal.jobs.AlphabetFile;
import lcpan.dct.internal.jobs.CoreInput;
import lcpan.dct.internal.lcpfile.CoreReader;
import lcpan.dct.internal.parse.ParseSettings;
import lcpan.graph.internal.format.bgzf.Libdeflate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of the parse. Saved cores bring their own. */
final class ParseOptions {
    @Option(
            names = "--alphabet",
            paramLabel = "dna|protein|FILE",
            description =
                    "The letters (default: dna). A line of FILE is a letter, its code from 0 to 126, and optionally"
                            + " the code of its complement. Any other letter ends a run, as N does.")
    private @Nullable String alphabet;

    @Option(
            names = "--reverse-complement",
            description = "Parse the other strand of each sequence. Positions still refer to the sequence as given.")
    private boolean reverseComplement;

    @Option(
            names = "--dct-rounds",
            paramLabel = "N",
            description = "Rounds of deterministic coin tossing between two levels, from 1 to 16 (default: 1).")
    private @Nullable Integer dctRounds;

    /** The alphabet's file, if it has one. */
    Optional<Input> alphabetFile() {
        return Optional.ofNullable(alphabet)
                .filter(name -> !name.equalsIgnoreCase("dna") && !name.equalsIgnoreCase("protein"))
                .map(name -> Libdeflate.input(Path.of(name)));
    }

    ParseSettings settings(CoreInput source, RunOptions run) {
        ParseSettings base = source.saved().map(CoreReader::settings).orElse(ParseSettings.DEFAULT);
        Alphabet letters = alphabet == null ? base.alphabet() : alphabet(alphabet, run);
        int rounds = dctRounds == null
                ? base.dctRounds()
                : run.inRange("--dct-rounds", dctRounds, 1, ParseSettings.MAX_DCT_ROUNDS);
        if (reverseComplement && !letters.hasComplements()) {
            throw run.badUsage(
                    "--reverse-complement needs complements, and this alphabet has none. An alphabet's file gives"
                            + " them in a third column.");
        }
        boolean reversed = reverseComplement || base.reverseComplement();
        if (source.saved().isEmpty()) {
            return new ParseSettings(letters, rounds, reversed);
        }
        requireAsSaved(letters.equals(base.alphabet()), "--alphabet", source);
        requireAsSaved(rounds == base.dctRounds(), "--dct-rounds", source);
        requireAsSaved(reversed == base.reverseComplement(), "--reverse-complement", source);
        return base;
    }

    private Alphabet alphabet(String name, RunOptions run) {
        if (alphabetFile().isEmpty()) {
            return name.equalsIgnoreCase("dna") ? Alphabet.DNA : Alphabet.PROTEIN;
        }
        if (!Files.exists(Path.of(name))) {
            throw run.badUsage("--alphabet must be dna, protein or a file, and there is no file "
                    + MessageText.quoted(name) + ".");
        }
        return AlphabetFile.read(alphabetFile().get());
    }

    private static void requireAsSaved(boolean same, String option, CoreInput source) {
        if (!same) {
            throw source.input()
                    .error("these cores were saved with another " + option
                            + " setting. Leave the option out, or parse the sequence again.");
        }
    }
}
