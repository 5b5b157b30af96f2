package lcpan.core.internal.io.input;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import lcpan.core.LcpException;
import lcpan.core.ProgressListener;
import lcpan.core.internal.concurrent.Workers;
import lcpan.core.internal.io.text.Bytes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LineBlocksTest {
    /** Lines of all sizes up to several blocks, with all three line ends. */
    private static String text(Random random) {
        StringBuilder text = new StringBuilder("x".repeat(Block.CAPACITY - 1) + "\r\n");
        while (text.length() < 9 * Block.CAPACITY) {
            int longest = new int[] {10, 1000, 2 * Block.HEADROOM, 3 * Block.CAPACITY}[random.nextInt(40) / 13];
            text.append(String.valueOf((char) ('a' + random.nextInt(26))).repeat(1 + random.nextInt(longest)));
            text.append(List.of("\n", "\r\n", "\r").get(random.nextInt(3)));
        }
        return text + "last";
    }

    @ParameterizedTest
    @CsvSource({"1,WHOLE,true", "2,WHOLE,false", "3,SPLIT,true", "4,SPLIT,false"})
    void theBlocksJoinToTheTextAndEndWhereTheySay(
            int seed, LineBlocks.LongLines mode, boolean asFile, @TempDir Path folder) throws IOException {
        String text = text(new Random(seed));
        Input input = asFile
                ? Input.of(Files.writeString(folder.resolve("text"), text))
                : Input.of("text", new ByteArrayInputStream(text.getBytes(UTF_16LE)));
        StringBuilder joined = new StringBuilder();
        boolean midLine = false;
        try (Workers workers = new Workers(seed);
                LineBlocks blocks = LineBlocks.open(input, mode, workers, ProgressListener.SILENT)) {
            for (Block block = blocks.next(); block != null; block = blocks.next()) {
                assertThat(block.startsMidLine()).isEqualTo(midLine);
                assertThat(block.bytes()[block.from()]).isNotEqualTo((byte) '\n');
                midLine = block.endsMidLine();
                assertThat(Bytes.isLineEnd(block.bytes()[block.to() - 1])).isEqualTo(!midLine);
                assertThat(midLine && mode == LineBlocks.LongLines.WHOLE).isFalse();
                joined.append(Bytes.string(block.bytes(), block.from(), block.to()));
                block.release();
            }
        }
        assertThat(joined.toString().equals(text + "\n")).isTrue();
    }

    @Test
    void aLineOfMoreThanAGigabyteIsRefusedWhateverTheHeap() {
        InputStream endless = new InputStream() {
            @Override
            public int read() {
                return 'x';
            }

            @Override
            public int read(byte[] target, int at, int length) {
                Arrays.fill(target, at, at + length, (byte) 'x');
                return length;
            }
        };
        assertThatThrownBy(() -> LineBlocks.readAll(Input.of("junk", endless)))
                .isInstanceOf(LcpException.class)
                .hasMessageContaining("limit of 1 GB");
    }

    @ParameterizedTest
    @CsvSource({"'GBZ ',1,vg convert -f", "BCF,2,Only variants can be given as BCF", "BAM,1,binary data"})
    void aBinaryFormatIsRefusedWithWhatToDo(String letters, byte version, String advice) {
        byte[] file = Arrays.copyOf(letters.getBytes(UTF_8), 64);
        file[letters.length()] = version;
        assertThatThrownBy(() -> LineBlocks.readAll(Input.of("graph", new ByteArrayInputStream(file))))
                .isInstanceOf(LcpException.class)
                .hasMessageContaining(advice);
    }

    @Test
    void textMayStartWithTheLettersOfABinaryFormat() {
        for (String line : List.of("GBZ 1", "BCF2", "BCF")) {
            assertThat(LineBlocks.readAll(Input.of("names", new ByteArrayInputStream(line.getBytes(UTF_8)))))
                    .containsExactly(line);
        }
    }
}
