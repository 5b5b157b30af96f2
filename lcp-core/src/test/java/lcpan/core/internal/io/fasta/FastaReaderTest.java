package lcpan.core.internal.io.fasta;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import lcpan.core.ProgressListener;
import lcpan.core.internal.concurrent.Workers;
import lcpan.core.internal.io.input.Input;
import lcpan.core.internal.sequence.PackedDna;
import lcpan.testing.RandomDna;
import org.junit.jupiter.api.Test;

class FastaReaderTest {
    @Test
    void ambiguousLettersAreCountedInAnyRangeOfEachContig() {
        Random random = new Random(1);
        // The first contig is longer than a block.
        String first = "A".repeat(1_100_000) + RandomDna.over("ACNRRY", random, 60);
        Map<String, String> contigs = Map.of("a", first, "b", RandomDna.over("ACNRRY", random, 60));
        String text = ">a\n" + first + "\n>b\n" + contigs.get("b");
        FastaReader<PackedDna> reader =
                FastaReader.ofDna(Input.of("in", new ByteArrayInputStream(text.getBytes(US_ASCII))), Workers.NONE);
        List<String> seen = new ArrayList<>();
        reader.read(ProgressListener.SILENT, contig -> {
            seen.add(contig.name());
            String letters = contigs.get(contig.name());
            for (int from = letters.length() - 60; from <= letters.length(); from++) {
                for (int to = from; to <= letters.length(); to++) {
                    assertThat(reader.ambiguousLettersIn(from, to))
                            .isEqualTo(letters.substring(from, to)
                                    .chars()
                                    .filter(letter -> letter >= 'R')
                                    .count());
                }
            }
        });
        assertThat(seen).containsExactly("a", "b");
    }
}
