package lcpan.graph;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import lcpan.core.ProgressListener;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GraphBuilderTest {
    private static final Path TESTDATA = Path.of(System.getProperty("project.root"), "testdata");

    private static GraphBuilder example() {
        return new GraphBuilder(TESTDATA.resolve("example.fa")).addVcf(TESTDATA.resolve("example.vcf"));
    }

    private static String step(long step, String separator) {
        return Math.abs(step) + separator + (step < 0 ? "-" : "+");
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 5})
    void aVisitorSeesTheLinesOfTheGfaInTheirOrder(int level, @TempDir Path folder) throws IOException {
        Path inversion = Files.writeString(
                folder.resolve("inversion.vcf"),
                "#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO\tFORMAT\tX\n"
                        + "chr20_slice\t100\t.\tN\t<INV>\t.\t.\tEND=900\tGT\t1\n"
                        + "chr20_slice\t950\t.\tN\t<DUP>\t.\t.\tEND=3000\tGT\t1\n");
        GraphBuilder builder = example().addVcf(inversion).allSamples().level(level);
        ByteArrayOutputStream gfa = new ByteArrayOutputStream();
        GraphSummary written = builder.writeTo(gfa);
        List<String> lines = new ArrayList<>(List.of("H\tVN:Z:1.0"));
        StringBuilder reference = new StringBuilder();
        GraphSummary visited = builder.visit(new GraphVisitor() {
            @Override
            public void segment(long id, String bases, boolean isReference) {
                lines.add("S\t" + id + "\t" + bases);
                reference.append(isReference ? bases : "");
            }

            @Override
            public void link(long from, long to) {
                lines.add("L\t" + step(from, "\t") + "\t" + step(to, "\t") + "\t0M");
            }

            @Override
            public void path(String name, long[] steps) {
                lines.add("P\t" + name + "\t"
                        + LongStream.of(steps).mapToObj(step -> step(step, "")).collect(Collectors.joining(","))
                        + "\t*");
            }
        });
        assertThat(lines).isEqualTo(gfa.toString(UTF_8).lines().toList());
        assertThat(reference.toString())
                .isEqualTo(Files.readAllLines(TESTDATA.resolve("example.fa")).stream()
                        .skip(1)
                        .collect(Collectors.joining()));
        assertThat(visited.links()).isEqualTo(written.links());
        assertThat(visited.samplePaths()).isEqualTo(13);
    }

    @Test
    void skippedAllelesAreCountedByReasonAndListed(@TempDir Path folder) throws IOException {
        Path vcf = Files.writeString(
                folder.resolve("a.vcf"), "chr20_slice\t5\t.\tN\t*\t.\t.\t.\nother\t5\t.\tA\tC\t.\t.\t.\n");
        List<String> heard = new ArrayList<>();
        GraphSummary summary = example()
                .addVcf(vcf)
                .listSkippedTo(folder.resolve("skipped.tsv"))
                .onWarning(heard::add)
                .writeTo(folder.resolve("out.gfa"));
        assertThat(summary.skippedAlleles(SkipReason.SPANNING_DELETION)).isEqualTo(1);
        assertThat(summary.firstSkipped(SkipReason.UNKNOWN_CONTIG)).contains("other:5");
        assertThat(summary.firstSkipped(SkipReason.FILTERED)).isEmpty();
        assertThat(heard)
                .isEqualTo(summary.warnings())
                .singleElement()
                .asString()
                .contains("GraphBuilder.renameContigs");
        assertThat(Files.readAllLines(folder.resolve("skipped.tsv"))).hasSize(3);
    }

    @Test
    void settingsThatClashAreRefusedBeforeAnyFileIsMade(@TempDir Path folder) {
        assertThatThrownBy(() -> example().allSamples().expanded(true).writeTo(folder.resolve("out.gfa")))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("GraphBuilder.expanded");
        assertThat(folder).isEmptyDirectory();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void anInterruptCancelsTheBuildAndLeavesTheCallersStreamOpen(int threads) {
        AtomicBoolean closed = new AtomicBoolean();
        Thread caller = Thread.currentThread();
        ByteArrayOutputStream stream = new ByteArrayOutputStream() {
            @Override
            public void write(byte[] bytes, int from, int length) {
                super.write(bytes, from, length);
                caller.interrupt();
            }

            @Override
            public void close() {
                closed.set(true);
            }
        };
        // The whole graph would have 9 MB.
        GraphBuilder builder = example().threads(threads).maxSegmentLength(1);
        assertThatThrownBy(() -> builder.writeTo(stream)).isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(closed).isFalse();
        assertThat(stream.size()).isLessThan(1 << 20);
    }

    @ParameterizedTest
    @ValueSource(strings = {"example.vcf", "example.fa"})
    void anInterruptInAnyStepLeavesNoFile(String input, @TempDir Path folder) {
        GraphBuilder builder = example().progress(new ProgressListener() {
            private boolean due;

            @Override
            public void begin(String step, long totalBytes) {
                due = step.endsWith(input);
            }

            @Override
            public void advance(long bytes) {
                if (due) {
                    Thread.currentThread().interrupt();
                }
            }
        });
        assertThatThrownBy(() -> builder.writeTo(folder.resolve("out.gfa"))).isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void theEarlierNameOfOmitSamplePathsStillWorks() {
        GraphBuilder builder = new GraphBuilder(Path.of("ref.fa")).samplesOnlyGuideCover(true);
        assertThatThrownBy(builder::validate)
                .hasMessage("GraphBuilder.omitSamplePaths needs GraphBuilder.cover above 0.");
    }

    @Test
    void aSkipReasonNamesTheMethodThatWouldHelp() {
        assertThat(SkipReason.BREAKEND.description()).startsWith("breakend; GraphBuilder.breakends builds");
    }
}
