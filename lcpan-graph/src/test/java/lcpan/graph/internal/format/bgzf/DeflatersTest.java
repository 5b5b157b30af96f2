package lcpan.graph.internal.format.bgzf;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import lcpan.core.internal.concurrent.Workers;
import lcpan.core.internal.io.deflate.BlockDeflater;
import lcpan.core.internal.io.output.OrderedWriter;
import lcpan.core.internal.io.output.Output;
import lcpan.graph.GraphBuilder;
import lcpan.testing.RandomBytes;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class DeflatersTest {
    private static final Path DATA = Path.of(System.getProperty("project.root"), "testdata");

    @TempDir
    Path folder;

    static Stream<Supplier<BlockDeflater>> deflaters() {
        return Stream.of(ColumnDeflater::new, new Libdeflate(1)::newDeflater);
    }

    private byte[] compress(List<byte[]> parts, int threads, Supplier<BlockDeflater> deflaters) throws IOException {
        Path file = folder.resolve("out.gz");
        try (Workers workers = new Workers(threads);
                Output output = Output.open(file, List.of())) {
            OrderedWriter writer = new OrderedWriter(output, workers, deflaters);
            parts.forEach(part -> writer.submit(out -> {
                out.append(part);
                return null;
            }));
            writer.finish();
            output.commit();
        }
        return Files.readAllBytes(file);
    }

    @ParameterizedTest
    @MethodSource("deflaters")
    void theJdkInflatesWhatWasCompressedAndThreadsChangeNoByte(Supplier<BlockDeflater> deflaters) throws IOException {
        Random random = new Random(1);
        List<byte[]> parts =
                Stream.generate(() -> RandomBytes.ofAnyKind(random)).limit(120).toList();
        ByteArrayOutputStream expected = new ByteArrayOutputStream();
        parts.forEach(expected::writeBytes);
        byte[] compressed = compress(parts, 1, deflaters);
        assertThat(new GZIPInputStream(new ByteArrayInputStream(compressed)).readAllBytes())
                .isEqualTo(expected.toByteArray());
        assertThat(compress(parts, 9, deflaters)).isEqualTo(compressed);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void ourEncoderCompressesAGraphAboutAsWellAsLibdeflate(boolean rgfa) throws IOException {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        new GraphBuilder(DATA.resolve("example.fa"))
                .addVcf(DATA.resolve("example.vcf"))
                .rgfa(rgfa)
                .writeTo(text);
        List<byte[]> graph = List.of(text.toByteArray());
        int general = compress(graph, 1, Libdeflate.CODEC::newDeflater).length;
        assertThat(compress(graph, 1, ColumnDeflater::new).length).isLessThan(general * 115 / 100);
    }
}
