package lcpan.core.internal.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import lcpan.core.internal.sequence.PackedDna;
import lcpan.testing.NaiveParse;
import lcpan.testing.NaiveParse.Match;
import lcpan.testing.RandomDna;
import org.junit.jupiter.api.Test;

class DnaScanTest {
    @Test
    void twoWindowsMarkTheLastBasesThatTheRulesGive() {
        Random random = new Random(1);
        for (int trial = 0; trial < 3000; trial++) {
            // The flanks hold cores, so that every core in the windows lies between two others.
            String bases = "GACGAC" + RandomDna.any(random, 120) + "GACGAC";
            int first = 6 + random.nextInt(88);
            int second = 6 + random.nextInt(88);
            long expected = 0;
            for (Match core : NaiveParse.rules(NaiveParse.codes(bases))) {
                expected |= mark(core.end() - 1 - first) | (mark(core.end() - 1 - second) << 1);
            }
            PackedDna dna = PackedDna.of(bases);
            assertThat(DnaScan.lastBases(dna.window(first), dna.window(second)) & (3 * DnaScan.FIRST_WINDOW))
                    .isEqualTo(expected);
        }
    }

    private static long mark(int inWindow) {
        int decided = inWindow - DnaScan.BASES_BEFORE;
        return decided >= 0 && decided < DnaScan.DECIDED_BASES ? 1L << (2 * decided) : 0;
    }
}
