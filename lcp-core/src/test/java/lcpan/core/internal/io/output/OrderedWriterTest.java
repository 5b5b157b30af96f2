package lcpan.core.internal.io.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import lcpan.core.internal.concurrent.Workers;
import lcpan.testing.RandomBytes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OrderedWriterTest {
    @TempDir
    Path folder;

    private static TextJob jobOf(List<byte[]> parts) {
        return out -> {
            out.append(parts.get(0), 0, parts.get(0).length);
            return parts.size() == 1 ? null : jobOf(parts.subList(1, parts.size()));
        };
    }

    private byte[] write(String name, int threads, ByteArrayOutputStream expected) throws IOException {
        Random random = new Random(1);
        try (Workers workers = new Workers(threads);
                Output output = Output.open(folder.resolve(name), List.of())) {
            OrderedWriter writer = new OrderedWriter(output, workers);
            for (int job = 0; job < 60; job++) {
                List<byte[]> parts = Stream.generate(() -> RandomBytes.ofAnyKind(random))
                        .limit(1 + random.nextInt(3))
                        .toList();
                parts.forEach(expected::writeBytes);
                writer.submit(jobOf(parts));
            }
            writer.finish();
            output.commit();
        }
        return Files.readAllBytes(folder.resolve(name));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 16})
    void jobsAndTheirRestsStandInOrderInAFile(int threads) throws IOException {
        ByteArrayOutputStream expected = new ByteArrayOutputStream();
        assertThat(write("out", threads, expected)).isEqualTo(expected.toByteArray());
    }

    @Test
    void theJdkInflatesWhatWasCompressedAndThreadsChangeNoByte() throws IOException {
        ByteArrayOutputStream expected = new ByteArrayOutputStream();
        byte[] compressed = write("OUT.GZ", 1, expected);
        assertThat(new GZIPInputStream(new ByteArrayInputStream(compressed)).readAllBytes())
                .isEqualTo(expected.toByteArray());
        assertThat(write("other.gz", 9, new ByteArrayOutputStream())).isEqualTo(compressed);
        ByteBuffer blocks = ByteBuffer.wrap(compressed).order(ByteOrder.LITTLE_ENDIAN);
        while (blocks.remaining() > 28) {
            assertThat(blocks.getInt(blocks.position())).isEqualTo(0x04088B1F);
            blocks.position(blocks.position() + blocks.getChar(blocks.position() + 16) + 1);
        }
        assertThat(blocks.remaining()).as("the end marker").isEqualTo(28);
    }

    @Test
    void outputsClashThroughLinksToAFileOrToItsFolder() throws IOException {
        Path graph = folder.resolve("graph.gfa");
        assertThat(OutputPaths.clash(graph, Files.createSymbolicLink(folder.resolve("link"), graph)))
                .isTrue();
        assertThat(OutputPaths.clash(
                        graph,
                        Files.createSymbolicLink(folder.resolve("here"), folder).resolve("graph.gfa")))
                .isTrue();
        assertThat(OutputPaths.clash(graph, folder.resolve("report.json"))).isFalse();
        assertThat(OutputPaths.clash(Path.of("/dev/null"), Path.of("/dev/null")))
                .isFalse();
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aFileBehindADescriptorIsAppendedToAndNotReplaced() throws IOException {
        Path log = folder.resolve("log").toAbsolutePath();
        try (OutputStream open = Files.newOutputStream(log);
                Stream<Path> descriptors = Files.list(Path.of("/proc/self/fd"))) {
            open.write("earlier\n".getBytes(UTF_8));
            Path descriptor = descriptors
                    .filter(path -> OutputPaths.clash(log, path))
                    .findFirst()
                    .orElseThrow();
            try (Output output = Output.open(descriptor, List.of())) {
                OrderedWriter.writeAll(output, "later\n");
            }
        }
        assertThat(log).hasContent("earlier\nlater\n");
    }
}
