package lcpan.dct.internal.parse;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import lcpan.core.internal.sequence.PackedDna;
import lcpan.testing.NaiveParse;
import lcpan.testing.NaiveParse.Core;
import lcpan.testing.RandomDna;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlaneParseTest {
    private static CoreSink into(List<Core> found, int level, int offset) {
        return cores -> {
            for (int i = 0; cores.level() == level && i < cores.count(); i++) {
                String bits = cores.bitstream(i).toString();
                assertThat(cores.bitLength(i)).isEqualTo(bits.length());
                found.add(new Core(cores.starts()[i] - offset, cores.ends()[i] - offset, cores.rule(i), bits, 0));
            }
        };
    }

    /** The run stands between other bases, which must not matter. */
    private static List<Core> parse(PlaneParse parse, String run, Random random) {
        int offset = random.nextInt(70);
        PackedDna dna = PackedDna.of(RandomDna.uniform(random, offset) + run + RandomDna.uniform(random, offset));
        List<Core> found = new ArrayList<>();
        parse.parse(dna, offset, offset + run.length(), into(found, parse.level(), offset));
        return found;
    }

    private static List<Core> naive(String run, int level) {
        return NaiveParse.parse(run, level).stream()
                .map(core -> new Core(core.start(), core.end(), core.rule(), core.bits(), 0))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 5, 7})
    void equalsTheNaiveParseWhateverEarlierRunsLeftInThePlanes(int level) {
        Random random = new Random(level);
        PlaneParse parse = new PlaneParse(level);
        List<String> runs = new ArrayList<>(List.of(
                RandomDna.repeats(random, 60_000),
                RandomDna.lowComplexity(random, 20_000),
                RandomDna.uniform(random, 15_000)));
        for (int length = 0; length < 400; length++) {
            runs.add(length % 2 == 0 ? RandomDna.uniform(random, length) : RandomDna.lowComplexity(random, length));
        }
        for (String run : runs) {
            assertThat(parse(parse, run, random)).isEqualTo(naive(run, level));
        }
    }

    @Test
    void wideCodesAreComparedByValue() {
        Random random = new Random(1);
        int[] values = {0, 3, 15, 16, 17, 32, 33, 48, 750};
        long[] codes =
                random.ints(3000, 0, values.length).mapToLong(i -> values[i]).toArray();
        SymbolPlanes planes = new SymbolPlanes();
        planes.begin(codes.length, false);
        for (int i = 0; i < codes.length; i++) {
            planes.set(i, (int) codes[i]);
        }
        CoreMarks marks = new CoreMarks();
        List<List<Integer>> found = new ArrayList<>();
        for (int core = 0, count = marks.find(planes); core < count; core++) {
            int last = marks.lastSymbol(core);
            found.add(List.of(marks.firstSymbol(last), last + 1));
        }
        assertThat(found)
                .isEqualTo(NaiveParse.rules(codes).stream()
                        .map(match -> List.of(match.first(), match.end()))
                        .toList());
    }

    @Test
    void theLongestRunFits() {
        Random random = new Random(1);
        String run = RandomDna.over("ACGT", random, SymbolPlanes.MOST_SYMBOLS);
        List<Core> expected = new ArrayList<>();
        new Climber(5, 1, Detail.ENDS).parse(PackedDna.of(run), 0, run.length(), into(expected, 5, 0));
        assertThat(parse(new PlaneParse(5), run, random)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"6,avx2 bmi2 adx,true", "25,avx2 bmi2,true", "23,avx2 bmi2,false", "6,avx bmi1,false"})
    void isChosenOnlyOnProcessorsThatGatherBitsQuickly(int family, String flags, boolean quick) {
        assertThat(BitGather.Processor.isQuick("cpu family\t: " + family + "\nflags\t\t: fpu " + flags + "\n"))
                .isEqualTo(quick);
    }
}
