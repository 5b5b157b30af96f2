package lcpan.dct.internal.parse;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lcpan.core.Rule;
import lcpan.core.internal.rules.Bitstream;
import lcpan.core.internal.sequence.Letters;
import lcpan.core.internal.sequence.PackedDna;
import lcpan.core.internal.sequence.Sequence;
import lcpan.testing.NaiveParse;
import lcpan.testing.NaiveParse.Core;
import lcpan.testing.RandomDna;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ClimberTest {
    private static final Set<Shortcut> ALL = Set.of(Shortcut.values());

    /** Copies out every core of every level. */
    private static final class Collector implements CoreSink {
        final List<List<Core>> levels = new ArrayList<>();

        Collector(int topLevel) {
            while (levels.size() < topLevel) {
                levels.add(new ArrayList<>());
            }
        }

        @Override
        public void accept(CoreBlock cores) {
            for (int i = 0; i < cores.count(); i++) {
                String bits = cores.bitstream(i).toString();
                levels.get(cores.level() - 1)
                        .add(new Core(cores.start(i), cores.end(i), cores.rule(i), bits, cores.label(i)));
            }
        }
    }

    private static List<List<Core>> parse(Sequence run, Climber climber) {
        Collector collector = new Collector(climber.topLevel());
        climber.parse(run, 0, run.length(), collector);
        return collector.levels;
    }

    private static List<Core> parse(String run, int level) {
        return parse(PackedDna.of(run), new Climber(level, 1, Detail.LABELS)).get(level - 1);
    }

    private static List<List<Core>> withoutLabels(List<List<Core>> levels) {
        return levels.stream()
                .map(cores -> cores.stream()
                        .map(core -> new Core(core.start(), core.end(), core.rule(), core.bits(), 0))
                        .toList())
                .toList();
    }

    @Test
    void thePapersFigure1() {
        List<Core> cores = parse("TCCGACGTAGTGCT", 1);
        assertThat(cores)
                .extracting(Core::bits)
                .containsExactly("11010110", "100001", "011011", "110010", "101110", "100111");
        assertThat(cores)
                .extracting(Core::rule)
                .containsExactly(Rule.RINT, Rule.LMIN, Rule.SSEQ, Rule.LMIN, Rule.LMAX, Rule.LMIN);
    }

    @ParameterizedTest
    @CsvSource({"100001,011011,11", "011011,11101011,1000", "11101011,101110,00", "101110,011011,01"})
    void thePapersFigure2(String left, String right, String code) {
        assertThat(NaiveParse.binary(Dct.of(Bitstream.of(left), Bitstream.of(right)), 2))
                .isEqualTo(code);
        assertThat(Dct.ofTails(Long.parseLong("1" + left, 2), Long.parseLong("1" + right, 2)))
                .isEqualTo(Integer.parseInt(code, 2));
    }

    @Test
    void thePapersFigure3() {
        String run = "GACGTCCGACGTCGTGCT";
        assertThat(parse(run, 1))
                .extracting(Core::bits)
                .containsExactly("100001", "101101", "11010110", "100001", "011011", "110110", "101110", "100111");
        // The figure prints the first as 101001, but its own codes 101, 00 and 01 join to this.
        assertThat(parse(run, 2)).extracting(Core::bits).containsExactly("1010001", "1100111");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 23, 24, 25, 47, 48, 49, 129, 1024, 6144})
    void levels1To8EqualTheNaiveParseAtAnyBlockSize(int blockSize) {
        Random random = new Random(blockSize);
        Climber labelled = new Climber(8, 1, Detail.LABELS, ALL, blockSize);
        Climber unlabelled = new Climber(8, 1, Detail.ENDS, ALL, blockSize);
        for (String run : List.of(
                RandomDna.uniform(random, 15_000),
                RandomDna.lowComplexity(random, 20_000),
                RandomDna.repeats(random, 90_000),
                "")) {
            List<List<Core>> expected = NaiveParse.levels(NaiveParse.codes(run), 2, 8, 1);
            assertThat(parse(PackedDna.of(run), labelled)).isEqualTo(expected);
            assertThat(withoutLabels(parse(PackedDna.of(run), unlabelled))).isEqualTo(withoutLabels(expected));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3, 33, 64, 1024})
    void theEndsAloneEqualTheNaiveParseToo(int blockSize) {
        Random random = new Random(blockSize);
        for (int level = 1; level <= 8; level++) {
            String run = RandomDna.uniform(random, 6000)
                    + RandomDna.lowComplexity(random, 9000)
                    + RandomDna.repeats(random, 40_000);
            List<List<Core>> expected = NaiveParse.levels(NaiveParse.codes(run), 2, level, 1);
            List<List<Integer>> found = expected.stream()
                    .<List<Integer>>map(cores -> new ArrayList<>())
                    .toList();
            new Climber(level, 1, Detail.ENDS, ALL, blockSize).parse(PackedDna.of(run), 0, run.length(), cores -> {
                List<Integer> positions = found.get(cores.level() - 1);
                if (positions.isEmpty()) {
                    positions.add(cores.start(0));
                }
                IntStream.range(0, cores.count()).forEach(i -> positions.add(cores.end(i)));
            });
            assertThat(found)
                    .isEqualTo(expected.stream()
                            .map(cores -> Stream.concat(
                                            Stream.of(cores.get(0).start()),
                                            cores.stream().map(Core::end))
                                    .toList())
                            .toList());
        }
    }

    @Test
    void bitstreamsThatAgreeForHundredsOfBitsStillGetTheirOwnCodes() {
        Random random = new Random(7);
        StringBuilder run = new StringBuilder();
        for (int i = 0; i < 400; i++) {
            run.append("A".repeat(new int[] {29, 30, 31, 32, 62, 63, 200, 201}[random.nextInt(8)]))
                    .append('C');
        }
        for (int blockSize : new int[] {3, 1024}) {
            assertThat(parse(PackedDna.of(run.toString()), new Climber(4, 1, Detail.LABELS, ALL, blockSize)))
                    .isEqualTo(NaiveParse.levels(NaiveParse.codes(run.toString()), 2, 4, 1));
        }
    }

    @ParameterizedTest
    @CsvSource({"2,1", "2,1024", "3,5", "5,64"})
    void moreRoundsEqualTheNaiveParse(int rounds, int blockSize) {
        String run = RandomDna.repeats(new Random(rounds), 30_000);
        assertThat(parse(PackedDna.of(run), new Climber(5, rounds, Detail.LABELS, ALL, blockSize)))
                .isEqualTo(NaiveParse.levels(NaiveParse.codes(run), 2, 5, rounds));
    }

    @ParameterizedTest
    @CsvSource({"2,1,7", "4,2,1024", "20,5,33", "127,7,1024"})
    void otherAlphabetsEqualTheNaiveParse(int alphabetSize, int bitsPerLetter, int blockSize) {
        Random random = new Random(alphabetSize);
        byte[] codes = new byte[20_000];
        for (int i = 0; i < codes.length; i++) {
            codes[i] = i % 1000 > 800 ? codes[i - 1] : (byte) random.nextInt(alphabetSize);
        }
        long[] letters =
                IntStream.range(0, codes.length).mapToLong(i -> codes[i]).toArray();
        assertThat(parse(Letters.of(codes, bitsPerLetter), new Climber(5, 1, Detail.LABELS, ALL, blockSize)))
                .isEqualTo(NaiveParse.levels(letters, bitsPerLetter, 5, 1));
    }

    @ParameterizedTest
    @CsvSource({"1,1", "1,33", "2,5", "3,1024"})
    void withoutLabelsEachCoreStillFindsItsRuleAndBitstream(int rounds, int blockSize) {
        Random random = new Random(blockSize);
        String run = RandomDna.uniform(random, 20_000) + RandomDna.repeats(random, 60_000);
        List<String> found = new ArrayList<>();
        new Climber(3, rounds, Detail.ENDS, ALL, blockSize).parse(PackedDna.of(run), 0, run.length(), cores -> {
            for (int i = 0; cores.level() == 3 && i < cores.count(); i++) {
                found.add(cores.end(i) + " " + cores.rule(i) + " " + cores.bitstream(i));
            }
        });
        assertThat(found)
                .isEqualTo(NaiveParse.levels(NaiveParse.codes(run), 2, 3, rounds).get(2).stream()
                        .map(core -> core.end() + " " + core.rule() + " " + core.bits())
                        .toList());
    }

    @ParameterizedTest
    @CsvSource({"1,8", "2,40", "3,64", "4,333", "5,1000", "6,2500", "7,6000", "8,14000"})
    void rangesParsedApartGiveEachCoreOnce(int level, int stride) {
        Random random = new Random(level);
        String run = RandomDna.uniform(random, 30_000) + RandomDna.repeats(random, 60_000);
        PackedDna dna = PackedDna.of(run);
        Climber climber = new Climber(level, 1, Detail.LABELS, ALL, 16);
        List<RunRange> ranges = RunRange.split(dna, 0, dna.length(), stride, 1, new Climber(level, 1, Detail.ENDS));
        Collector collector = new Collector(level);
        ranges.forEach(range -> climber.parse(dna, range, collector));
        assertThat(ranges).hasSizeGreaterThan(2);
        assertThat(collector.levels).isEqualTo(NaiveParse.levels(NaiveParse.codes(run), 2, level, 1));
    }

    @ParameterizedTest
    @EnumSource(Shortcut.class)
    void noShortcutChangesTheResult(Shortcut leftOut) {
        String run = RandomDna.repeats(new Random(3), 30_000);
        Set<Shortcut> others = EnumSet.complementOf(EnumSet.of(leftOut));
        assertThat(parse(PackedDna.of(run), new Climber(5, 1, Detail.LABELS, others)))
                .isEqualTo(NaiveParse.levels(NaiveParse.codes(run), 2, 5, 1));
    }

    @ParameterizedTest
    @CsvSource({"1,5", "1,6144", "2,100", "3,7"})
    void listedPositionsAndKindsAgreeWithEachCoreAlone(int rounds, int blockSize) {
        Random random = new Random(blockSize);
        String run = RandomDna.uniform(random, 10_000) + RandomDna.repeats(random, 40_000);
        List<List<Core>> expected = NaiveParse.levels(NaiveParse.codes(run), 2, 5, rounds);
        int[] seen = new int[5];
        Map<String, String> contentOfKinds = new HashMap<>();
        new Climber(5, rounds, Detail.ENDS, ALL, blockSize).parse(PackedDna.of(run), 0, run.length(), cores -> {
            char[] kinds = new char[cores.count()];
            cores.listKinds(kinds);
            for (int i = 0; i < cores.count(); i++) {
                Core core = expected.get(cores.level() - 1).get(seen[cores.level() - 1]++);
                assertThat(new int[] {cores.starts()[i], cores.ends()[i]}).containsExactly(core.start(), core.end());
                String content = core.rule() + core.bits();
                if (kinds[i] != CoreBlock.NO_KIND) {
                    assertThat(contentOfKinds.computeIfAbsent(cores.level() + " " + kinds[i], kind -> content))
                            .isEqualTo(content);
                }
            }
        });
        assertThat(seen).containsExactly(expected.stream().mapToInt(List::size).toArray());
        assertThat(contentOfKinds).hasSizeGreaterThan(300);
    }

    @Test
    void everyStringOfUpToEightBasesParsesAsTheRulesSay() {
        Climber climber = new Climber(1, 1, Detail.LABELS);
        for (int length = 0; length <= 8; length++) {
            for (int number = 0; number < 1 << (2 * length); number++) {
                StringBuilder bases = new StringBuilder();
                for (int i = 0; i < length; i++) {
                    bases.append("ACGT".charAt((number >> (2 * i)) & 3));
                }
                String run = bases.toString();
                assertThat(parse(PackedDna.of(run), climber).get(0)).isEqualTo(NaiveParse.parse(run, 1));
            }
        }
    }

    /** The masks read past both ends of a run, and a reused climber has older symbols there. */
    @ParameterizedTest
    @ValueSource(ints = {5, 12, 26, 27, 28, 50, 51, 52, 120, 130, 140, 300, 1000})
    void whatLiesBesideARunDoesNotMatter(int length) {
        Random random = new Random(length);
        Climber climber = new Climber(3, 1, Detail.LABELS);
        for (int trial = 0; trial < 200; trial++) {
            int from = random.nextInt(70);
            String bases = RandomDna.any(random, from + length + random.nextInt(2) * 5);
            Collector collector = new Collector(3);
            climber.parse(PackedDna.of(bases), from, from + length, collector);
            collector.levels.forEach(cores -> cores.replaceAll(
                    core -> new Core(core.start() - from, core.end() - from, core.rule(), core.bits(), core.label())));
            assertThat(collector.levels)
                    .isEqualTo(NaiveParse.levels(NaiveParse.codes(bases.substring(from, from + length)), 2, 3, 1));
        }
    }

    @Test
    void aRunIsNotSplitInsideATandemRepeat() {
        PackedDna dna = PackedDna.of("CA".repeat(50_000));
        assertThat(RunRange.split(dna, 0, dna.length(), 1000, new Climber(2, 1, Detail.ENDS)))
                .hasSize(1);
    }
}
