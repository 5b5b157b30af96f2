package lcpan.core.internal.sequence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.Random;
import lcpan.core.Alphabet;
import lcpan.core.LcpException;
import lcpan.testing.RandomDna;
import org.junit.jupiter.api.Test;

class SequencesTest {
    @Test
    void theReverseComplementOfAnyRangeEqualsTheNaiveOne() {
        Random random = new Random(3);
        for (int length = 1; length < 400; length++) {
            String bases = RandomDna.withGaps(random, length);
            int from = random.nextInt(length);
            int to = from + random.nextInt(length - from + 1);
            PackedDnaBuilder builder = new PackedDnaBuilder();
            builder.appendReverseComplement(PackedDna.of(bases), from, to);
            builder.appendReverseComplement(PackedDna.of(bases), 0, length);
            assertThat(builder.build()).hasToString(RandomDna.reverseComplement(bases + bases.substring(from, to)));
        }
    }

    @Test
    void lettersOutsideAnAlphabetEndARun() {
        Sequence protein = Sequences.encode("mKVxB*LL", Alphabet.PROTEIN);
        assertThat(protein.runEnd(0)).isEqualTo(3);
        assertThat(protein.runStart(3)).isEqualTo(6);
    }

    @Test
    void whatIsNoLetterIsRefusedWithItsPosition() {
        assertThatThrownBy(() -> Sequences.encode("A".repeat(5000) + "\u0141", Alphabet.DNA))
                .isInstanceOf(LcpException.class)
                .hasMessageContaining("position 5000");
    }

    @Test
    void aLetterStandsForBothCasesUnlessBothAreGiven() {
        Alphabet alphabet = Alphabet.of(Map.of('a', 0, 'B', 1, 'b', 4), Map.of());
        assertThat("AaBbC".chars().map(alphabet::code)).containsExactly(0, 0, 1, 4, Alphabet.NONE);
        assertThat(alphabet.bitsPerLetter()).isEqualTo(3);
    }
}
