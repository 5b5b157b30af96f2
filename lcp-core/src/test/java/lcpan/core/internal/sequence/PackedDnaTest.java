package lcpan.core.internal.sequence;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import lcpan.testing.RandomDna;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PackedDnaTest {
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 7, 8, 9, 31, 32, 33, 63, 64, 65, 1000})
    void packingAndSpellingGiveTheNormalisedText(int length) {
        Random random = new Random(length);
        for (String letters : List.of("ACGT", "ACGTacgtACGTACGTUuNnRyX", "NNNNA")) {
            String text = RandomDna.over(letters, random, length);
            String normal = text.toUpperCase(Locale.ROOT).replace('U', 'T').replaceAll("[^ACGT]", "N");
            PackedDna dna = PackedDna.of(text);
            assertThat(dna).hasToString(normal);
            for (int i = 0; i < length; i++) {
                assertThat(dna.letter(i)).isEqualTo((byte) normal.charAt(i));
                assertThat(dna.runEnd(i)).isEqualTo((normal + "N").indexOf('N', i));
                assertThat(dna.runStart(i)).isEqualTo((normal.replaceAll("[CGT]", "A") + "A").indexOf('A', i));
            }
        }
    }

    @Test
    void packingStopsAtEveryByteThatIsNoIupacLetter() {
        for (int value = 0; value < 256; value++) {
            for (int at = 0; at < 40; at++) {
                byte[] text = "ACGT".repeat(20).getBytes(US_ASCII);
                text[at] = (byte) value;
                boolean letter = "ACGTUNRYSWKMBDHVXacgtunryswkmbdhvx".indexOf(value) >= 0;
                assertThat(new PackedDnaBuilder().append(text, 0, 40)).isEqualTo(letter ? 40 : at);
            }
        }
    }

    @Test
    void ambiguousLettersAreCountedButNotN() {
        PackedDnaBuilder builder = new PackedDnaBuilder();
        builder.append("ANRnyCX".getBytes(US_ASCII), 0, 7);
        assertThat(builder.ambiguousLetters()).isEqualTo(3);
    }

    @Test
    void aReusedBuilderJoinsRangesLikeStrings() {
        Random random = new Random(1);
        PackedDnaBuilder builder = new PackedDnaBuilder();
        for (int trial = 0; trial < 200; trial++) {
            StringBuilder expected = new StringBuilder();
            for (int appended = 0; appended < 4; appended++) {
                String text = RandomDna.withGaps(random, random.nextInt(150));
                int from = random.nextInt(text.length() + 1);
                int to = from + random.nextInt(text.length() - from + 1);
                builder.append(PackedDna.of(text), from, to);
                expected.append(text, from, to);
            }
            PackedDna joined = builder.build();
            ByteBuffer bytes = ByteBuffer.allocate(joined.serializedBytes());
            joined.writeTo(bytes);
            assertThat(PackedDna.readFrom(bytes.flip())).hasToString(expected.toString());
        }
    }

    @Test
    void theReverseComplementKeepsN() {
        PackedDnaBuilder builder = new PackedDnaBuilder();
        builder.appendReverseComplement(PackedDna.of("TAACNNGT"), 1, 8);
        assertThat(builder.build()).hasToString("ACNNGTT");
    }
}
