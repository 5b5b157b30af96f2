package lcpan.core.internal.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import lcpan.core.Rule;
import lcpan.core.internal.sequence.PackedDna;
import lcpan.testing.NaiveParse;
import lcpan.testing.NaiveParse.Span;
import lcpan.testing.RandomDna;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DnaScanTest {
    private static List<Span> cores(String bases, int from, int to) {
        PackedDna dna = PackedDna.of(bases);
        CoreFinder finder = new CoreFinder();
        finder.begin(from, true);
        DnaScan.findCores(dna, from, to, Integer.MAX_VALUE, finder);
        List<Span> cores = new ArrayList<>();
        for (int i = 0; i < finder.count(); i++) {
            int first = finder.firsts()[i];
            Rule rule = CoreFinder.rule(dna.code(first), dna.code(first + 1), dna.code(first + 2));
            cores.add(new Span(first - from, finder.lasts()[i] + 1 - from, rule));
        }
        return cores;
    }

    @Test
    void everyStringOfUpToEightBasesParsesAsTheRulesSay() {
        for (int length = 0; length <= 8; length++) {
            for (int number = 0; number < 1 << (2 * length); number++) {
                StringBuilder bases = new StringBuilder();
                for (int i = 0; i < length; i++) {
                    bases.append("ACGT".charAt((number >> (2 * i)) & 3));
                }
                String run = bases.toString();
                assertThat(cores(run, 0, length)).isEqualTo(NaiveParse.rules(NaiveParse.codes(run)));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {31, 32, 33, 62, 63, 64, 65, 66, 67, 127, 128, 129, 130, 1000})
    void aRunAtAnyOffsetParsesAsTheRulesSay(int length) {
        Random random = new Random(length);
        for (int trial = 0; trial < 300; trial++) {
            int from = random.nextInt(70);
            String bases = RandomDna.any(random, from + length + random.nextInt(2) * 5);
            assertThat(cores(bases, from, from + length))
                    .isEqualTo(NaiveParse.rules(NaiveParse.codes(bases.substring(from, from + length))));
        }
    }
}
