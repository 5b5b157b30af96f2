package lcpan.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import lcpan.testing.RandomDna;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FastaFileTest {
    @TempDir
    Path folder;

    private FastaFile file(String text, Alphabet alphabet) throws IOException {
        return FastaFile.of(Files.writeString(folder.resolve("in.fa"), text), alphabet);
    }

    @Test
    void recordsReadAsNormalisedText() throws IOException {
        List<PackedSequence> dna =
                file(">a first\nacgu\nRNT\n>empty\n>a\nGG\n", Alphabet.DNA).readAll();
        assertThat(dna).extracting(sequence -> sequence.name() + " " + sequence).containsExactly("a ACGTNNT", "a GG");
        assertThat(new StringBuilder().append(dna.get(0), 2, 6)).hasToString("GTNN");
        assertThat(dna.get(0).subSequence(2, 6)).hasToString("GTNN");
        assertThatThrownBy(() -> dna.get(1).charAt(2)).isInstanceOf(IndexOutOfBoundsException.class);
        assertThat(file("@p\nmkN*B\n+\nIIIII\n", Alphabet.PROTEIN).readAll().get(0))
                .hasToString("MKNXX");
    }

    @Test
    void progressCountsEveryByteOfAFileOfSeveralBlocks() throws IOException {
        String bases = RandomDna.withGaps(new Random(1), 2_500_000);
        String text = ">a\n" + bases.replaceAll(".{61}", "$0\n");
        long[] bytes = new long[2];
        FastaFile file = file(text, Alphabet.DNA).withThreads(3).withProgress(new ProgressListener() {
            @Override
            public void begin(String step, long totalBytes) {
                bytes[0] = totalBytes;
            }

            @Override
            public void advance(long done) {
                bytes[1] += done;
            }
        });
        assertThat(file.readAll().get(0).toString()).isEqualTo(bases);
        assertThat(bytes).containsExactly(text.length(), text.length());
    }

    @Test
    void badInputNamesTheLine() throws IOException {
        assertThatThrownBy(file(">a\nAC\nA-C\n", Alphabet.DNA)::readAll)
                .isInstanceOf(LcpException.class)
                .hasMessageContaining("in.fa, line 3: '-' is not a DNA letter");
    }

    @Test
    void anInterruptEndsTheReading() throws IOException {
        FastaFile file = file(">a\nAC\n>b\nGT\n", Alphabet.DNA);
        try {
            assertThatThrownBy(() ->
                            file.forEach(sequence -> Thread.currentThread().interrupt()))
                    .isInstanceOf(CancellationException.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }
}
