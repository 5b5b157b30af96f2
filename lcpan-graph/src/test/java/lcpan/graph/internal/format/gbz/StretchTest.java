package lcpan.graph.internal.format.gbz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lcpan.core.LcpException;
import lcpan.core.ProgressListener;
import lcpan.core.internal.concurrent.Workers;
import lcpan.core.internal.io.input.Input;
import lcpan.core.internal.io.output.Output;
import lcpan.core.internal.io.text.Warnings;
import lcpan.graph.internal.format.output.PathSettings;
import lcpan.graph.internal.pipeline.driver.Build;
import lcpan.graph.internal.pipeline.layout.LayoutSettings;
import lcpan.graph.internal.settings.SampleChoice;
import lcpan.graph.internal.settings.Settings;
import lcpan.graph.internal.variants.spill.SpillStore;
import lcpan.testing.RandomDna;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where a region is split, and where its ids start, must not change what a GBZ holds. */
class StretchTest {
    private static final String HEADER = "#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO\tFORMAT\t";
    private static final int UNSPLIT = 1 << 30;

    private record Graph(String fasta, String vcf, int cover, boolean skipMasked) {
        byte[] bytes(int segmentsPerTask, long firstId) {
            Settings settings = new Settings(input(fasta))
                    .with(Settings.VCFS, List.of(input(vcf)))
                    .with(Settings.GBZ, true)
                    .with(Settings.SAMPLES, SampleChoice.ALL)
                    .with(Settings.COVER, Optional.of(cover))
                    .with(Settings.SKIP_MASKED, skipMasked)
                    .with(Settings.MAX_SEGMENT_LENGTH, 8);
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            PathSettings paths = PathSettings.of(settings);
            try (Workers workers = new Workers(2);
                    GbzWriter writer = new GbzWriter(
                            Output.to(bytes),
                            paths,
                            SpillStore.of(settings, false),
                            workers,
                            segmentsPerTask,
                            firstId)) {
                new Build(settings, LayoutSettings.of(settings), paths, writer, workers, ProgressListener.SILENT)
                        .run(Warnings.to(warning -> {}));
            }
            return bytes.toByteArray();
        }

        private static Input input(String text) {
            return Input.of("input", new ByteArrayInputStream(text.getBytes(UTF_8)));
        }
    }

    /** Clusters of edits that abut, nest and overlap, with quiet ranges between them. Many haplotypes stay alike. */
    private static Graph clustered(Random random, int samples, int cover) {
        StringBuilder fasta = new StringBuilder();
        StringBuilder vcf = new StringBuilder(
                HEADER + IntStream.range(0, samples).mapToObj(i -> "s" + i).collect(Collectors.joining("\t")) + "\n");
        for (String contig : List.of("a", "b")) {
            String bases = RandomDna.uniform(random, 900) + "NN" + RandomDna.uniform(random, 30) + "N"
                    + RandomDna.uniform(random, 300);
            fasta.append(">" + contig + "\n" + bases + "\n");
            for (int cluster = 0; cluster < bases.length() - 8; cluster += 1 + random.nextInt(80)) {
                for (int left = 1 + random.nextInt(random.nextBoolean() ? 1 : 7); left > 0; left--) {
                    int at = cluster + random.nextInt(4);
                    String ref = bases.substring(at, at + 1 + random.nextInt(4));
                    String more = RandomDna.uniform(random, random.nextInt(9) == 0 ? 20 : 1);
                    String first = ref.substring(0, 1);
                    String alt =
                            List.of(more, first, first, ref + more, more + ref).get(random.nextInt(5));
                    double frequency = Math.pow(random.nextDouble(), 2);
                    vcf.append(String.join("\t", contig, "" + (at + 1), ".", ref, alt, ".", ".", "AF=0.2", "GT"));
                    for (int sample = 0; sample < samples; sample++) {
                        vcf.append(random.nextDouble() < frequency ? "\t1" : "\t0");
                    }
                    vcf.append('\n');
                }
            }
        }
        return new Graph(fasta.toString(), vcf.toString(), cover, random.nextBoolean());
    }

    @ParameterizedTest
    @CsvSource({"2,0,6", "12,0,12", "70,0,2", "3,3,8", "3,20,3"})
    void stretchesOfAnySizeGiveTheBwtThatSortingGives(int samples, int cover, int trials) {
        Random random = new Random(31L * samples + cover);
        for (int trial = 0; trial < trials; trial++) {
            Graph graph = clustered(random, samples, cover);
            byte[] unsplit = graph.bytes(UNSPLIT, 1);
            NaiveGbz gbz = new NaiveGbz(unsplit);
            assertThat(gbz.records).isEqualTo(NaiveGbz.recordsBySorting(pathsOf(gbz)));
            for (int segments : new int[] {1, 9, 70}) {
                assertThat(graph.bytes(segments, 1)).isEqualTo(unsplit);
            }
        }
    }

    private static List<List<Long>> pathsOf(NaiveGbz gbz) {
        return IntStream.range(0, (int) gbz.sequences).mapToObj(gbz::path).toList();
    }

    @Test
    void oneLongDeletionAndTwoShortOnesAreTheSameStep() {
        String vcf = HEADER + "a\tb\tc\td\n" + """
                c 10 . C G . . . GT 1 0 1 0
                c 13 . TACGT T . . . GT 1 1 0 0
                c 13 . TAC T . . . GT 0 0 1 1
                c 15 . CGT C . . . GT 0 0 1 1
                c 20 . G C . . . GT 1 0 1 0
                """.replace(' ', '\t');
        Graph graph = new Graph(">c\nAACGTACGTCCGTACGTACG" + "ACGT".repeat(9), vcf, 0, false);
        byte[] unsplit = graph.bytes(UNSPLIT, 1);
        for (int segments = 1; segments < 12; segments++) {
            assertThat(graph.bytes(segments, 1)).isEqualTo(unsplit);
        }
    }

    @Test
    void idsMayReachTheLastThatFits32BitsAndNoFurther() {
        Graph graph = new Graph(">a\nGATTACA\n>b\nGATTACA", HEADER + "s\nb\t3\t.\tT\tC\t.\t.\t.\tGT\t1\n", 0, false);
        NaiveGbz gbz = new NaiveGbz(graph.bytes(UNSPLIT, GbzWriter.LAST_ID - 4));
        assertThat(gbz.spell(gbz.path(4))).isEqualTo("GACTACA");
        assertThat(gbz.path(5)).startsWith(0xFFFF_FFFDL);
        assertThatThrownBy(() -> graph.bytes(UNSPLIT, GbzWriter.LAST_ID - 3))
                .isInstanceOf(LcpException.class)
                .hasMessageContaining("with 'b' the graph has more than 2,147,483,646 segments");
    }
}
