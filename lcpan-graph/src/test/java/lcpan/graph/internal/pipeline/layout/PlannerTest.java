package lcpan.graph.internal.pipeline.layout;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import lcpan.core.Alphabet;
import lcpan.core.internal.concurrent.Workers;
import lcpan.core.internal.sequence.PackedDna;
import lcpan.dct.Cores;
import lcpan.dct.Parser;
import lcpan.graph.internal.primitive.Bits;
import lcpan.testing.RandomDna;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlannerTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5})
    void noCoreIsShorterThanTheSequencesThatAreLeftUnparsed(int level) {
        Cores cores = Parser.of(Alphabet.DNA).parse("c", RandomDna.uniform(new Random(1), 100_000), level);
        int shortestCore = IntStream.range(0, cores.size())
                .map(core -> cores.end(core) - cores.start(core))
                .min()
                .orElseThrow();
        assertThat(new LayoutSettings(level, 1024, false, false).shortestCutSequence())
                .isLessThanOrEqualTo(shortestCore);
    }

    private static int[] backbone(Planner planner, PackedDna dna) {
        Bits cuts = planner.backbone(dna, Workers.NONE);
        return IntStream.rangeClosed(0, dna.length()).filter(cuts::get).toArray();
    }

    @Test
    void aRunWhoseFirstTaskHasNoCoreIsCutAsAWholeOneIs() {
        Random random = new Random(1);
        LayoutSettings settings = new LayoutSettings(2, 50, false, false);
        for (int repeat = 600; repeat < 1500; repeat += 7) {
            PackedDna dna = PackedDna.of("A".repeat(repeat) + RandomDna.uniform(random, 1500));
            assertThat(backbone(new Planner(settings, 1), dna)).isEqualTo(backbone(new Planner(settings), dna));
        }
    }
}
