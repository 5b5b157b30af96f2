package lcpan.dct;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import lcpan.core.Alphabet;
import lcpan.core.FastaFile;
import lcpan.core.PackedSequence;
import lcpan.testing.NaiveParse;
import lcpan.testing.NaiveParse.Core;
import lcpan.testing.RandomDna;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ParserTest {
    private static final Parser DNA = Parser.of(Alphabet.DNA);

    static List<Core> list(Cores cores) {
        return IntStream.range(0, cores.size())
                .mapToObj(
                        i -> new Core(cores.start(i), cores.end(i), cores.rule(i), cores.bitstream(i), cores.label(i)))
                .toList();
    }

    private static List<Core> parse(String bases, int level) {
        return list(DNA.parse("s", bases, level));
    }

    private static Core at(Core core, int start) {
        return new Core(start, start + core.end() - core.start(), core.rule(), core.bits(), core.label());
    }

    @Test
    void eachRunIsParsedAsTheNaiveParseDoes() {
        String first = RandomDna.repeats(new Random(1), 5000);
        String second = RandomDna.uniform(new Random(2), 5000);
        List<Core> expected = new ArrayList<>(NaiveParse.parse(first, 3));
        NaiveParse.parse(second, 3).forEach(core -> expected.add(at(core, core.start() + 5004)));
        assertThat(parse(first + "NNAN" + second.toLowerCase(Locale.ROOT), 3)).isEqualTo(expected);
    }

    @Test
    void theReverseComplementIsParsedWithPositionsOnTheGivenStrand() {
        String bases = RandomDna.withGaps(new Random(5), 9000);
        List<Core> expected = parse(RandomDna.reverseComplement(bases), 2).stream()
                .map(core -> at(core, 9000 - core.end()))
                .toList();
        assertThat(list(DNA.withReverseComplement(true).parse("s", bases, 2)))
                .isNotEmpty()
                .isEqualTo(expected);
        // Without U this is not DNA's own alphabet, and takes the general path.
        Alphabet general = Alphabet.of(Map.of('A', 0, 'C', 1, 'G', 2, 'T', 3), Map.of(0, 3, 1, 2, 2, 1, 3, 0));
        assertThat(list(Parser.of(general).withReverseComplement(true).parse("s", bases, 2)))
                .isEqualTo(expected);
    }

    @Test
    void streamingGivesTheCoresThatParsingKeeps() {
        String bases = RandomDna.withGaps(new Random(6), 20_000);
        List<Object> streamed = new ArrayList<>();
        List<Object> kept = new ArrayList<>();
        DNA.stream(bases, 2, (start, end, label, rule) -> streamed.add(List.of(start, end, label, rule)));
        DNA.parse("s", bases, 2).forEach((start, end, label, rule) -> kept.add(List.of(start, end, label, rule)));
        assertThat(streamed)
                .isNotEmpty()
                .isEqualTo(kept)
                .isEqualTo(parse(bases, 2).stream()
                        .map(core -> List.of(core.start(), core.end(), core.label(), core.rule()))
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void contiguityNoLetterBetweenTheFirstCoreAndTheLastIsLeftOut(int level) {
        Random random = new Random(level);
        for (int trial = 0; trial < 10; trial++) {
            List<Core> cores = parse(RandomDna.any(random, 8000) + RandomDna.uniform(random, 4000), level);
            assertThat(cores).hasSizeGreaterThan(5);
            assertThat(IntStream.range(1, cores.size()))
                    .allMatch(i -> cores.get(i).start() <= cores.get(i - 1).end());
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5})
    void adjacencyNeighboursShareAtMostTwoMembersAndNeitherHoldsTheOther(int level) {
        Random random = new Random(level);
        String bases = RandomDna.repeats(random, 20_000) + RandomDna.uniform(random, 10_000);
        List<Core> below = level == 1 ? List.of() : parse(bases, level - 1);
        int[] starts = level == 1
                ? IntStream.range(0, bases.length()).toArray()
                : below.stream().mapToInt(Core::start).toArray();
        int[] ends = level == 1
                ? IntStream.rangeClosed(1, bases.length()).toArray()
                : below.stream().mapToInt(Core::end).toArray();
        List<Core> cores = parse(bases, level);
        assertThat(cores).hasSizeGreaterThan(50);
        for (int i = 1; i < cores.size(); i++) {
            // Above level 1, a core starts at the left neighbour of its first member.
            int firstMember = Arrays.binarySearch(starts, cores.get(i).start()) + (level == 1 ? 0 : 1);
            int lastMemberBefore = Arrays.binarySearch(ends, cores.get(i - 1).end());
            assertThat(lastMemberBefore + 1 - firstMember).isBetween(0, 2);
            assertThat(cores.get(i).start()).isGreaterThan(cores.get(i - 1).start());
            assertThat(cores.get(i).end()).isGreaterThan(cores.get(i - 1).end());
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void partitionConsistencyASharedSubstringParsesAlikeInsideAnyFlanks(int level) {
        Random random = new Random(level);
        String shared = RandomDna.repeats(random, 6000) + RandomDna.uniform(random, 6000);
        List<Core> alone = parse(shared, level);
        assertThat(alone).hasSizeGreaterThan(20);
        for (int trial = 0; trial < 10; trial++) {
            String left = RandomDna.any(random, random.nextInt(3000));
            List<Core> inside = parse(left + shared + RandomDna.any(random, random.nextInt(3000)), level).stream()
                    .map(core -> at(core, core.start() - left.length()))
                    .toList();
            assertThat(Collections.indexOfSubList(inside, alone)).isNotNegative();
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5})
    void labellingConsistencyEqualLettersGetEqualLabels(int level) {
        String bases = twoCopies(level);
        List<Core> cores = parse(bases, level);
        Map<String, Set<Long>> labelsByLetters =
                group(cores, core -> bases.substring(core.start(), core.end()), Core::label);
        assertThat(labelsByLetters.values())
                .hasSizeBetween(20, cores.size() * 2 / 3)
                .allMatch(labels -> labels.size() == 1);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5})
    void labelsAreEqualExactlyWhereTheMembersAre(int level) {
        String bases = twoCopies(level);
        List<Core> cores = parse(bases, level);
        Map<Core, String> content = contents(bases, level);
        assertThat(group(cores, Core::label, content::get).values())
                .hasSizeBetween(20, cores.size() * 2 / 3)
                .allMatch(contents -> contents.size() == 1)
                .hasSameSizeAs(Set.copyOf(content.values()));
    }

    @Test
    void aboveLevel1EqualLabelsDoNotMeanEqualLetters() {
        String bases = RandomDna.uniform(new Random(2), 20_000);
        assertThat(group(parse(bases, 2), Core::label, core -> bases.substring(core.start(), core.end()))
                        .values())
                .anyMatch(letters -> letters.size() > 1);
    }

    private static String twoCopies(int seed) {
        Random random = new Random(seed);
        String shared = RandomDna.repeats(random, 10_000) + RandomDna.uniform(random, 3000);
        return shared + RandomDna.uniform(random, 777) + shared;
    }

    private static <K, V> Map<K, Set<V>> group(List<Core> cores, Function<Core, K> key, Function<Core, V> value) {
        return cores.stream().collect(Collectors.groupingBy(key, Collectors.mapping(value, Collectors.toSet())));
    }

    /** Spells each core without any label: its letters at level 1, and above that its members in brackets. */
    private static Map<Core, String> contents(String bases, int level) {
        if (level == 1) {
            return parse(bases, 1).stream()
                    .collect(Collectors.toMap(core -> core, core -> bases.substring(core.start(), core.end())));
        }
        List<Core> below = parse(bases, level - 1);
        Map<Core, String> contentBelow = contents(bases, level - 1);
        int[] starts = below.stream().mapToInt(Core::start).toArray();
        int[] ends = below.stream().mapToInt(Core::end).toArray();
        Map<Core, String> contents = new HashMap<>();
        for (Core core : parse(bases, level)) {
            List<Core> members = below.subList(
                    Arrays.binarySearch(starts, core.start()) + 1, Arrays.binarySearch(ends, core.end()) + 1);
            contents.put(core, members.stream().map(contentBelow::get).toList().toString());
        }
        return contents;
    }

    @ParameterizedTest
    @CsvSource({"1,false", "2,true", "3,false"})
    void threadsShareALongSequenceAndManyShortOnesWithTheSameResult(int level, boolean reverse, @TempDir Path folder)
            throws IOException {
        Random random = new Random(level);
        List<String> records = new ArrayList<>(List.of("NNN", "AC"));
        for (int i = 0; i < 200; i++) {
            records.add(
                    i == 100
                            ? RandomDna.uniform(random, 50_000 << level) + "N" + RandomDna.repeats(random, 30_000)
                            : RandomDna.withGaps(random, 500));
        }
        Path fasta = Files.writeString(folder.resolve("in.fa"), ">s\n" + String.join("\n>s\n", records));
        List<PackedSequence> sequences =
                FastaFile.of(fasta, Alphabet.DNA).withThreads(3).readAll();
        Parser alone = DNA.withReverseComplement(reverse);
        Parser threaded = alone.withThreads(3);

        // Saved files hold every field of every core, and the runs too.
        CoreFile.save(
                folder.resolve("alone"),
                records.stream().map(text -> alone.parse("s", text, level)).toList());
        CoreFile.save(folder.resolve("threaded"), threaded.parseAll(sequences, level));
        assertThat(Files.mismatch(folder.resolve("alone"), folder.resolve("threaded")))
                .isEqualTo(-1);

        Cores expected = alone.parse("s", records.get(102), level);
        LongStream.Builder labels = LongStream.builder();
        threaded.stream(sequences.get(102), level, (start, end, label, rule) -> labels.add(label));
        assertThat(labels.build().toArray())
                .hasSizeGreaterThan(30_000)
                .isEqualTo(IntStream.range(0, expected.size())
                        .mapToLong(expected::label)
                        .toArray());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void anInterruptEndsAParse(int threads) {
        String bases = RandomDna.uniform(new Random(1), 300_000);
        int[] reached = {0};
        try {
            assertThatThrownBy(() -> DNA.withThreads(threads).stream(bases, 1, (start, end, label, rule) -> {
                        reached[0] = end;
                        Thread.currentThread().interrupt();
                    }))
                    .isInstanceOf(CancellationException.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
        assertThat(reached[0]).isBetween(1, 20_000);
    }

    @Test
    void wrongArgumentsAreRefused() {
        Cores cores = DNA.parse("s", RandomDna.uniform(new Random(1), 500), 2);
        assertThatThrownBy(() -> cores.deepen(1)).isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> cores.label(cores.size())).isInstanceOf(IndexOutOfBoundsException.class);
        assertThatThrownBy(() -> DNA.withThreads(0)).isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> DNA.withThreads(2).parse("s", "ACGT", 0)).isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> DNA.parse("two words", "ACGT", 1)).isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> DNA.parse("s", "ACGT", 21)).isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> Parser.of(Alphabet.PROTEIN).withReverseComplement(true))
                .isInstanceOf(IllegalArgumentException.class);
    }
}
