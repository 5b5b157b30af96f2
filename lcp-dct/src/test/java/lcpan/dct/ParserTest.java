package lcpan.dct;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import lcpan.core.Alphabet;
import lcpan.testing.NaiveParse;
import lcpan.testing.NaiveParse.Core;
import lcpan.testing.RandomDna;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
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
    void labellingConsistencyEqualStringsGetEqualLabelsAndOthersDoNot(int level) {
        Random random = new Random(level);
        String shared = RandomDna.repeats(random, 10_000) + RandomDna.uniform(random, 3000);
        String bases = shared + RandomDna.uniform(random, 777) + shared;
        List<Core> cores = parse(bases, level);
        Map<String, Long> labelsByText = new HashMap<>();
        Map<Long, String> textsByLabel = new HashMap<>();
        for (Core core : cores) {
            String text = bases.substring(core.start(), core.end());
            assertThat(labelsByText.computeIfAbsent(text, absent -> core.label()))
                    .isEqualTo(core.label());
            // A label does not cover the left neighbour that a higher core starts with.
            String other = textsByLabel.computeIfAbsent(core.label(), absent -> text);
            int compared = level == 1 ? text.length() : 2 * level + 1;
            assertThat(other).endsWith(text.substring(text.length() - compared));
        }
        assertThat(labelsByText.size()).isLessThan(cores.size() * 2 / 3);
    }

    @Test
    void wrongArgumentsAreRefused() {
        Cores cores = DNA.parse("s", RandomDna.uniform(new Random(1), 500), 2);
        assertThatThrownBy(() -> cores.deepen(1)).isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> cores.label(cores.size())).isInstanceOf(IndexOutOfBoundsException.class);
        assertThatThrownBy(() -> DNA.parse("two words", "ACGT", 1)).isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> DNA.parse("s", "ACGT", 21)).isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> Parser.of(Alphabet.PROTEIN).withReverseComplement(true))
                .isInstanceOf(IllegalArgumentException.class);
    }
}
