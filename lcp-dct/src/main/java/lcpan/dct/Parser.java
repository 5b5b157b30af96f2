package lcpan.dct;

import lcpan.core.Alphabet;
import lcpan.core.internal.sequence.Sequences;
import lcpan.dct.internal.parse.Climber;
import lcpan.dct.internal.parse.Detail;
import lcpan.dct.internal.parse.ParseSettings;
import lcpan.dct.internal.parse.RunSink;
import org.jspecify.annotations.Nullable;

/**
 * Parses sequences into LCP cores. A parser is immutable, and any number of threads may share one.
 *
 * <p>Levels go from 1 to 20. Positions are 0-based and half-open, and always refer to the sequence as it was given.
 */
public final class Parser {
    private final ParseSettings settings;

    Parser(ParseSettings settings) {
        this.settings = settings;
    }

    /** Returns a parser of the given strand, with one DCT round. */
    public static Parser of(Alphabet alphabet) {
        return new Parser(new ParseSettings(alphabet, 1, false));
    }

    /**
     * Returns a parser like this one that tosses the coins so many times between two levels.
     *
     * @throws IllegalArgumentException unless {@code rounds} is from 1 to 16
     */
    public Parser withDctRounds(int rounds) {
        return new Parser(new ParseSettings(alphabet(), rounds, reverseComplement()));
    }

    /**
     * Returns a parser like this one that parses the reverse complement, or does not. Cores of the reverse complement
     * come from the end of the given sequence to its start.
     *
     * @throws IllegalArgumentException if that is asked of an alphabet without complements
     */
    public Parser withReverseComplement(boolean reverseComplement) {
        return new Parser(new ParseSettings(alphabet(), dctRounds(), reverseComplement));
    }

    /** Returns the alphabet. */
    public Alphabet alphabet() {
        return settings.alphabet();
    }

    /** Returns how many times the coins are tossed between two levels. */
    public int dctRounds() {
        return settings.dctRounds();
    }

    /** Returns whether the reverse complement is parsed. */
    public boolean reverseComplement() {
        return settings.reverseComplement();
    }

    /**
     * Parses a sequence, and keeps the cores of one level.
     *
     * @param name what a saved file calls the sequence: one word
     * @param sequence its letters; one that is outside the alphabet, such as N in DNA, ends a run
     * @param level from 1 to 20
     * @throws lcpan.core.LcpException if the sequence holds something that is no letter, or, for DNA, no IUPAC code
     * @throws IllegalArgumentException if the name is not one word, or the level is out of range
     */
    public Cores parse(String name, CharSequence sequence, int level) {
        if (name.isEmpty() || name.chars().anyMatch(c -> c <= ' ')) {
            throw new IllegalArgumentException("a name must be one word, not '" + name + "'");
        }
        Cores cores = new Cores(settings, name, sequence.length(), level);
        parseRuns(sequence, level, cores.filler());
        return cores;
    }

    /**
     * Parses a sequence as {@link #parse} does, but hands each core to a visitor and keeps none.
     *
     * @throws lcpan.core.LcpException if the sequence holds something that is no letter, or, for DNA, no IUPAC code
     * @throws IllegalArgumentException if the level is out of range
     */
    public void stream(CharSequence sequence, int level, CoreVisitor visitor) {
        parseRuns(sequence, level, cores -> {
            if (cores.level() == level) {
                Cores.visit(cores, settings, sequence.length(), visitor);
            }
        });
    }

    private void parseRuns(CharSequence sequence, int level, RunSink sink) {
        Climber climber = settings.newClimber(level, Detail.LABELS);
        climber.parseRuns(settings.strand(Sequences.encode(sequence, alphabet())), sink);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Parser that && settings.equals(that.settings);
    }

    @Override
    public int hashCode() {
        return settings.hashCode();
    }
}
