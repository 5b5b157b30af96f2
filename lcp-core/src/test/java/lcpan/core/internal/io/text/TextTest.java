package lcpan.core.internal.io.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import lcpan.core.internal.io.input.Block;
import lcpan.testing.RandomDna;
import org.junit.jupiter.api.Test;

class TextTest {
    @Test
    void numbersAreWrittenAsTheJdkWritesThem() {
        Random random = new Random(1);
        Decimal near = new Decimal();
        for (long power = 1; power <= Long.MAX_VALUE / 20; power *= 10) {
            for (int i = 0; i < 300; i++) {
                long number = Math.max(0, power + (i < 5 ? i - 2 : random.nextInt(30_000) - 15_000));
                ByteList out = new ByteList().append(number).append(' ');
                near.putNear(number, out);
                assertThat(out).hasToString(number + " " + number);
            }
        }
    }

    @Test
    void searchesFindWhatALoopFindsAmongAnyBytes() {
        Random random = new Random(2);
        for (int trial = 0; trial < 5000; trial++) {
            byte[] text = new byte[140];
            for (int i = 0; i < text.length; i++) {
                text[i] = (byte) (random.nextInt(trial % 2 == 0 ? 2 : 30) == 0 ? random.nextInt(16 << (i % 5)) : 'x');
            }
            text[text.length - Block.PADDING / 2] = '\n';
            String twin = new String(text, ISO_8859_1).replace('\r', '\n');
            int from = random.nextInt(60);
            assertThat(Bytes.lineEnd(text, from)).isEqualTo(twin.indexOf('\n', from));
            assertThat(Bytes.indexOf(text, from, 61, '\t'))
                    .isEqualTo((twin.substring(0, 61) + "\t").indexOf('\t', from));
            assertThat(Bytes.fieldEnd(text, from))
                    .isEqualTo(Bytes.longFieldEnd(text, from))
                    .isEqualTo(twin.replace('\t', '\n').indexOf('\n', from));
        }
    }

    @Test
    void digitsAreReadAsTheJdkReadsThem() {
        Random random = new Random(3);
        for (int trial = 0; trial < 5000; trial++) {
            byte[] text = RandomDna.over("0123456789", random, 16).getBytes(ISO_8859_1);
            text[random.nextInt(text.length)] = (byte) random.nextInt(256);
            int count = 1 + random.nextInt(8);
            String digits = new String(text, 2, count, ISO_8859_1);
            assertThat(Bytes.digits(text, 2, count)).isEqualTo(digits.matches("[0-9]+") ? Long.parseLong(digits) : -1);
        }
    }

    @Test
    void countsHaveCommasAndQuotedTextHasNoControls() {
        assertThat(List.of(
                        MessageText.count(999),
                        MessageText.count(1000),
                        MessageText.count(-123_456),
                        MessageText.count(1, "link")))
                .containsExactly("999", "1,000", "-123,456", "1 link");
        assertThat(MessageText.quoted("a\tb\033")).isEqualTo("'a\\tb\\u001b'");
    }
}
