package lcpan.core.internal.io.fasta;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import lcpan.core.Alphabet;
import lcpan.core.LcpException;
import lcpan.core.ProgressListener;
import lcpan.core.internal.concurrent.Workers;
import lcpan.core.internal.io.input.Input;
import lcpan.testing.RandomDna;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FastqTest {
    private static List<String> read(String text, int threads) {
        List<String> records = new ArrayList<>();
        try (Workers workers = new Workers(threads)) {
            FastaReader.ofRecords(
                            Input.of("reads", new ByteArrayInputStream(text.getBytes(UTF_8))), Alphabet.DNA, workers)
                    .read(ProgressListener.SILENT, contig -> records.add(contig.name() + "=" + contig.sequence()));
        }
        return records;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "@r one\nACGT\n+\n@+>I\n@r two\nGGN\n+r two\n+@@\n",
                "\n@r\r\nacgu \r\n+\r\nIIII\r\n\r\n@r\r\nGGN\r\n+\r\nIII",
                "@r\nAC\nGT\n+\nI\n@II\n@empty\n\n+\n\n@r\nGGN\n+\n@@@\n",
                ">r\nACGT\n>r\nGGN\n"
            })
    void everyFormGivesTheSameReadsAndNamesMayRepeat(String text) {
        assertThat(read(text, 1)).containsExactly("r=ACGT", "r=GGN");
    }

    @Test
    void shortAndHugeReadsSurviveTheEdgesOfBlocks() {
        Random random = new Random(1);
        StringBuilder text = new StringBuilder();
        List<String> expected = new ArrayList<>();
        for (int i = 0; i < 30_000; i++) {
            String bases = RandomDna.uniform(random, i == 9000 ? 2_500_000 : 1 + random.nextInt(150));
            text.append("@r").append(i % 7).append('\n').append(bases).append("\n+\n");
            text.append(RandomDna.over("@+>I", random, bases.length())).append('\n');
            expected.add("r" + i % 7 + "=" + bases);
        }
        assertThat(read(text.toString(), 4)).isEqualTo(expected);
        assertThatThrownBy(() -> read(text + "@last\nACGT\n+\nIIIII\n", 4))
                .hasMessageStartingWith("reads, line 120004: ");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            @r/ACGT/+/II/               | line 4: the file ends inside the read 'r'
            @r/ACGT/                    | line 2: the file ends inside the read 'r'
            @r/ACGT/+/III/@s/AC/+/II/   | line 5: the read that ends here or on the line before
            @r/ACGT/+/IIII/ACGT/        | line 5: a FASTQ record starts with '@'
            @r/ACGT/@s/AC/+/II/         | line 3: the read before this line has no '+' line
            @/ACGT/+/IIII/              | line 1: no name follows '@'
            @r/AC1T/+/IIIIII/           | line 2: '1' is not a DNA letter
            >p/MKVLE/                   | line 2: 'L' is not a DNA letter. For protein, use Alphabet.PROTEIN
            ACGT/                       | FASTA starts with '>' and FASTQ with '@'
            """)
    void aFaultIsNamedWithItsLine(String lines, String message) {
        assertThatThrownBy(() -> read(lines.replace('/', '\n'), 2))
                .isInstanceOf(LcpException.class)
                .hasMessageContaining(message);
    }
}
