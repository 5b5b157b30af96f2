package lcpan.dct;

import java.util.ArrayList;
import java.util.List;
import lcpan.core.Alphabet;
import lcpan.core.PackedSequence;
import lcpan.core.internal.concurrent.Interrupts;
import lcpan.core.internal.concurrent.Workers;
import lcpan.core.internal.io.fasta.Contig;
import lcpan.core.internal.sequence.Sequence;
import lcpan.core.internal.sequence.Sequences;
import lcpan.dct.internal.jobs.CoreFeed;
import lcpan.dct.internal.jobs.CoreRecorder;
import lcpan.dct.internal.parse.Climber;
import lcpan.dct.internal.parse.Detail;
import lcpan.dct.internal.parse.ParseSettings;
import org.jspecify.annotations.Nullable;

/**
 * Parses sequences into LCP cores. A parser is immutable, and any number of threads may share one.
 *
 * <p>Levels go from 1 to 20. Positions are 0-based and half-open, and always refer to the sequence as it was given.
 * An interrupt of the calling thread ends a parse with a {@link java.util.concurrent.CancellationException}.
 */
public final class Parser {
    private final ParseSettings settings;

    private final int threads;

    Parser(ParseSettings settings, int threads) {
        this.settings = settings;
        this.threads = threads;
    }

    /** Returns a parser of the given strand, with one DCT round, that works on the calling thread. */
    public static Parser of(Alphabet alphabet) {
        return new Parser(new ParseSettings(alphabet, 1, false), 1);
    }

    /**
     * Returns a parser like this one with so many rounds of deterministic coin tossing (DCT) between two levels.
     *
     * @throws IllegalArgumentException unless {@code rounds} is from 1 to 16
     */
    public Parser withDctRounds(int rounds) {
        return new Parser(new ParseSettings(alphabet(), rounds, reverseComplement()), threads);
    }

    /**
     * Returns a parser like this one that parses the reverse complement, or does not. Cores of the reverse complement
     * come from the end of the given sequence to its start.
     *
     * @throws IllegalArgumentException if that is asked of an alphabet without complements
     */
    public Parser withReverseComplement(boolean reverseComplement) {
        return new Parser(new ParseSettings(alphabet(), dctRounds(), reverseComplement), threads);
    }

    /**
     * Returns a parser like this one that uses so many threads for each call, counting the calling one. They share a
     * long sequence as well as many short ones. The cores are the same, so the two parsers are equal.
     *
     * @throws IllegalArgumentException if {@code threads} is less than 1
     */
    public Parser withThreads(int threads) {
        if (threads < 1) {
            throw new IllegalArgumentException("there must be at least one thread, not " + threads);
        }
        return new Parser(settings, threads);
    }

    /** Returns the alphabet. */
    public Alphabet alphabet() {
        return settings.alphabet();
    }

    /** Returns how many DCT rounds there are between two levels. */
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
        return parseContigs(List.of(encode(name, sequence)), level).get(0);
    }

    /** Parses each of some sequences as {@link #parse} does, and returns their cores in the same order. */
    public List<Cores> parseAll(List<? extends PackedSequence> sequences, int level) {
        return parseContigs(
                sequences.stream()
                        .map(sequence -> encode(sequence.name(), sequence))
                        .toList(),
                level);
    }

    /**
     * Parses a sequence as {@link #parse} does, but keeps no core. The visitor gets them in order, on the calling
     * thread.
     *
     * @throws lcpan.core.LcpException if the sequence holds something that is no letter, or, for DNA, no IUPAC code
     * @throws IllegalArgumentException if the level is out of range
     */
    public void stream(CharSequence sequence, int level, CoreVisitor visitor) {
        feed(List.of(encode("unnamed", sequence)), level, SequenceRouter.to(name -> visitor, settings, level));
    }

    private Contig<Sequence> encode(String name, CharSequence sequence) {
        if (name.isEmpty() || name.chars().anyMatch(c -> c <= ' ')) {
            throw new IllegalArgumentException("a name must be one word, not '" + name + "'");
        }
        return new Contig<>(name, Sequences.encode(sequence, alphabet()));
    }

    private List<Cores> parseContigs(List<Contig<Sequence>> contigs, int level) {
        List<Cores> parsed = new ArrayList<>();
        feed(contigs, level, SequenceRouter.into(parsed, settings, level));
        return List.copyOf(parsed);
    }

    private void feed(List<Contig<Sequence>> contigs, int level, SequenceRouter router) {
        Interrupts.check();
        if (threads == 1) {
            Climber climber = settings.newClimber(level, Detail.LABELS);
            for (Contig<Sequence> contig : contigs) {
                router.beginSequence(contig.name(), contig.sequence().length(), null);
                climber.parseRuns(settings.strand(contig.sequence()), router);
            }
            return;
        }
        try (Workers workers = new Workers(threads)) {
            new CoreFeed<>(
                            settings,
                            level,
                            Detail.LABELS,
                            () -> new CoreRecorder(level),
                            CoreRecorder::take,
                            batch -> batch.accept(router))
                    .parse(workers, contigs::forEach);
        }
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
