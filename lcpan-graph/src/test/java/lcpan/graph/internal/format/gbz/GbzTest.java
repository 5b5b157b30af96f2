package lcpan.graph.internal.format.gbz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import lcpan.graph.GraphBuilder;
import lcpan.graph.GraphSummary;
import lcpan.graph.GraphVisitor;
import lcpan.graph.internal.format.output.PathLabel;
import lcpan.testing.RandomDna;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GbzTest {
    private static final String HEADER = "#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO\tFORMAT\t";

    @TempDir
    Path folder;

    /** A graph as the visitor sees it, which is as the GFA has it. A path is its GBWT nodes. */
    private static final class Expected implements GraphVisitor {
        final Map<Long, String> segments = new TreeMap<>();
        final List<List<Long>> paths = new ArrayList<>();
        final List<String> spelled = new ArrayList<>();
        final Set<List<Long>> linksOnPaths = new HashSet<>();

        @Override
        public void segment(long id, String bases, boolean isReference) {
            segments.put(id, bases);
        }

        @Override
        public void path(String name, long[] steps) {
            paths.add(LongStream.of(steps).mapToObj(step -> 2 * step).toList());
            paths.add(IntStream.range(0, steps.length)
                    .mapToObj(i -> 2 * steps[steps.length - 1 - i] + 1)
                    .toList());
            spelled.add(LongStream.of(steps)
                    .mapToObj(step -> step > 0 ? segments.get(step) : RandomDna.reverseComplement(segments.get(-step)))
                    .collect(Collectors.joining()));
            IntStream.range(1, steps.length).forEach(i -> linksOnPaths.add(List.of(steps[i - 1], steps[i])));
        }
    }

    private GraphBuilder builder(CharSequence fasta, CharSequence vcf) throws IOException {
        return new GraphBuilder(Files.writeString(folder.resolve("ref.fa"), fasta))
                .addVcf(Files.writeString(folder.resolve("vars.vcf"), vcf))
                .threads(2)
                .gbz(true);
    }

    /** Contigs with overlapping and abutting edits of every kind, at their ends too, and samples of any ploidy. */
    private GraphBuilder crowded(Random random, int samples, boolean inversions) throws IOException {
        StringBuilder fasta = new StringBuilder();
        StringBuilder vcf = new StringBuilder(
                HEADER + IntStream.range(0, samples).mapToObj(i -> "s" + i).collect(Collectors.joining("\t")) + "\n");
        for (int contig = 0; contig < 3; contig++) {
            String bases = RandomDna.uniform(random, 3 + random.nextInt(random.nextInt(4) == 0 ? 900 : 60))
                    + (random.nextInt(3) == 0 ? "NNN" + RandomDna.uniform(random, 20) : "");
            fasta.append(">c" + contig + "\n" + bases + "\n");
            for (int records = random.nextInt(40); records > 0; records--) {
                int at = random.nextInt(bases.length());
                int end = Math.min(bases.length(), at + 1 + random.nextInt(random.nextInt(8) == 0 ? 300 : 4));
                String ref = bases.substring(at, end);
                String more = RandomDna.uniform(random, random.nextInt(9) == 0 ? 150 : 1);
                String alt = List.of(
                                more,
                                ref.substring(0, 1),
                                ref + more,
                                more + ref,
                                ref.substring(ref.length() - 1),
                                inversions ? "<INV>" : "<DEL>")
                        .get(random.nextInt(6));
                double frequency = Math.pow(random.nextDouble(), 3);
                vcf.append(String.join(
                        "\t",
                        "c" + contig,
                        "" + (at + 1),
                        ".",
                        ref,
                        alt,
                        ".",
                        ".",
                        "END=" + end + ";AF=" + (float) frequency,
                        "GT"));
                for (int sample = 0; sample < samples; sample++) {
                    vcf.append('\t')
                            .append(IntStream.rangeClosed(0, sample % 3)
                                    .mapToObj(i -> random.nextDouble() < frequency ? "1" : "0")
                                    .collect(Collectors.joining("|")));
                }
                vcf.append('\n');
            }
        }
        return builder(fasta, vcf).allSamples().level(1 + random.nextInt(5)).skipMasked(random.nextBoolean());
    }

    private static byte[] bytesOf(GraphBuilder builder) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        builder.writeTo(bytes);
        return bytes.toByteArray();
    }

    private static NaiveGbz assertHoldsTheGfasPaths(GraphBuilder builder) {
        Expected expected = new Expected();
        builder.visit(expected);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        GraphSummary summary = builder.writeTo(bytes);
        NaiveGbz gbz = new NaiveGbz(bytes.toByteArray());
        assertThat(IntStream.range(0, (int) gbz.sequences).mapToObj(gbz::path).toList())
                .isEqualTo(expected.paths);
        assertThat(gbz.records).isEqualTo(NaiveGbz.recordsBySorting(expected.paths));
        assertThat(gbz.size)
                .isEqualTo(expected.paths.stream()
                        .mapToLong(path -> path.size() + 1)
                        .sum());
        expected.segments.keySet().removeIf(id -> !gbz.records.containsKey(2 * id));
        assertThat(gbz.labels)
                .isEqualTo(expected.segments)
                .hasSize((int) gbz.nodes)
                .hasSize((int) summary.segments());
        assertThat(summary.links()).isEqualTo(expected.linksOnPaths.size());
        return gbz;
    }

    @ParameterizedTest
    @CsvSource({"1,0,25", "2,1,25", "3,3,25", "2,64,8", "50,70,4"})
    void theBwtOfACrowdedGraphEqualsOneMadeBySorting(int samples, int cover, int trials) throws IOException {
        Random random = new Random(31L * samples + cover);
        for (int trial = 0; trial < trials; trial++) {
            GraphBuilder builder = crowded(random, samples, false).cover(cover);
            if (trial % 4 == 3) {
                builder.addRegion("c0:2-3")
                        .addRegion("c1:1-2")
                        .addRegion("c1:3-700")
                        .addRegion("c2");
            }
            assertHoldsTheGfasPaths(builder);
        }
    }

    @Test
    void theExpandedGraphHasItsCoverToo() throws IOException {
        Random random = new Random(4);
        for (int trial = 0; trial < 10; trial++) {
            assertHoldsTheGfasPaths(
                    crowded(random, 1, true).samples(List.of()).expanded(true).cover(3));
        }
    }

    @Test
    void pathsThroughInversionsSpellWhatTheyDoInTheGfaOnBothStrands() throws IOException {
        Random random = new Random(5);
        for (int trial = 0; trial < 25; trial++) {
            GraphBuilder builder = crowded(random, 4, true).cover(3);
            Expected expected = new Expected();
            builder.visit(expected);
            NaiveGbz gbz = new NaiveGbz(bytesOf(builder));
            assertThat(gbz.sequences).isEqualTo(2L * expected.spelled.size());
            for (int path = 0; path < expected.spelled.size(); path++) {
                assertThat(gbz.spell(gbz.path(2 * path))).isEqualTo(expected.spelled.get(path));
                assertThat(gbz.spell(gbz.path(2 * path + 1)))
                        .isEqualTo(RandomDna.reverseComplement(expected.spelled.get(path)));
            }
        }
    }

    @Test
    void fiveHundredAllelesAtOneLocusAreAllInTheGraph() throws IOException {
        Random random = new Random(6);
        String bases = RandomDna.uniform(random, 1000);
        List<String> inserted = Stream.generate(() -> RandomDna.uniform(random, 12))
                .distinct()
                .limit(500)
                .toList();
        String alts = inserted.stream().map(more -> bases.charAt(499) + more).collect(Collectors.joining(","));
        NaiveGbz gbz = assertHoldsTheGfasPaths(
                builder(">c\n" + bases, "c\t500\t.\t" + bases.charAt(499) + "\t" + alts + "\t.\t.\t.\n")
                        .cover(64));
        assertThat(gbz.labels.values()).containsAll(inserted);
        assertThat(gbz.names).hasSize(1 + 500);
    }

    @Test
    void aStretchOfSeveralBlocksUnderOneDeletionIsWhole() throws IOException {
        Random random = new Random(8);
        String bases = RandomDna.uniform(random, 66_000);
        // The long insertion's chain runs from the first block into the second. The edits at both ends are on no path.
        String vcf = HEADER + "s\n"
                + String.join(
                                "\n",
                                "c 1 . N " + (bases.charAt(0) == 'A' ? 'C' : 'A') + "N . . . GT 0|0",
                                "c 1 . N <DEL> . . END=65990 GT 0|1",
                                "c 65500 . N N" + RandomDna.uniform(random, 100) + " . . . GT 1|0",
                                "c 66000 . N NA . . . GT 0|0\n")
                        .replace(' ', '\t');
        Expected expected = new Expected();
        GraphBuilder builder =
                builder(">c\n" + bases, vcf).allSamples().maxSegmentLength(1).cover(0);
        builder.visit(expected);
        NaiveGbz gbz = new NaiveGbz(bytesOf(builder));
        for (int path = 0; path < 3; path++) {
            assertThat(gbz.spell(gbz.path(2 * path))).isEqualTo(expected.spelled.get(path));
            assertThat(gbz.spell(gbz.path(2 * path + 1)))
                    .isEqualTo(RandomDna.reverseComplement(expected.spelled.get(path)));
        }
        assertThat(List.copyOf(gbz.labels.keySet()))
                .isEqualTo(LongStream.rangeClosed(2, 66_101).boxed().toList());
    }

    @Test
    void aContigOfManyBlocksAndManySmallOnesGiveTheSameBytesOnAnyThreads() throws IOException {
        Random random = new Random(7);
        String bases = RandomDna.uniform(random, 40_000);
        StringBuilder fasta = new StringBuilder(">big\n" + bases + "\n");
        StringBuilder vcf = new StringBuilder();
        for (int at = 0; at < bases.length(); at += 1 + random.nextInt(6)) {
            vcf.append("big\t" + (at + 1) + "\t.\tN\tA\t.\t.\tAF=" + (random.nextBoolean() ? 1 : 0.5) + "\n");
        }
        for (int contig = 0; contig < 300; contig++) {
            fasta.append(">s" + contig + "\n" + RandomDna.uniform(random, 130) + "\n");
        }
        GraphBuilder builder = builder(fasta, vcf).maxSegmentLength(1).cover(2);
        assertHoldsTheGfasPaths(builder);
        assertThat(bytesOf(builder.threads(1))).isEqualTo(bytesOf(builder.threads(5)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"A", "NNNN", "ATTTATATTTAAATATATTTATATATTTATAAAT", "GATTACAGATTACANNGATTACAGATTACAGATTACA"})
    void theAlphabetHasOnlyTheLettersThatOccur(String bases) throws IOException {
        NaiveGbz gbz = new NaiveGbz(bytesOf(builder(">c\n" + bases, HEADER + "s\n")));
        assertThat(gbz.spell(gbz.path(0))).isEqualTo(bases);
    }

    @Test
    void pathsAreNamedAndARangeKeepsItsOffset() throws IOException {
        GraphBuilder builder = builder(">c\nGATTACAGATTACA", HEADER + "s\nc\t6\t.\tC\tT\t.\t.\t.\tGT\t0|1\n")
                .allSamples()
                .cover(1)
                .addRegion("c:4-10");
        NaiveGbz generic = new NaiveGbz(bytesOf(builder));
        assertThat(generic.names)
                .containsExactly(
                        new NaiveGbz.PathName("_gbwt_ref", "c", -1, 3),
                        new NaiveGbz.PathName("s", "c", 1, 3),
                        new NaiveGbz.PathName("s", "c", 2, 3),
                        new NaiveGbz.PathName("cover", "c", 1, 3));
        assertThat(generic.gbzTags).isEqualTo(generic.gbwtTags).containsExactly("source", "lcpan");
        NaiveGbz named = new NaiveGbz(bytesOf(builder.referenceSample("hg")));
        assertThat(named.names.get(0)).isEqualTo(new NaiveGbz.PathName("hg", "c", 0, 3));
        assertThat(named.gbwtTags).containsExactly("reference_samples", "hg", "source", "lcpan");
    }

    @Test
    void thePresetCutsRepeatsShortAndNamesTheCoverAsVgExpects() throws IOException {
        GraphBuilder builder = builder(">c\n" + "A".repeat(150), "c\t150\t.\tA\tT\t.\t.\tAF=0.5\n")
                .giraffePreset(true)
                .cover(64);
        NaiveGbz gbz = assertHoldsTheGfasPaths(builder);
        assertThat(gbz.labels.values().stream().map(String::length)).containsExactly(64, 64, 21, 1, 1);
        assertThat(gbz.names).hasSize(65).contains(new NaiveGbz.PathName("path_cover_lcpan", "c", 64, 0));
        assertThat(new NaiveGbz(bytesOf(builder.maxSegmentLength(100)))
                        .labels.values().stream().map(String::length))
                .containsExactly(100, 49, 1, 1);
        assertThatThrownBy(() -> bytesOf(builder.referenceSample("path_cover_lcpan")))
                .hasMessageContaining("the cover's paths have the sample name");
    }

    @Test
    void thePresetWarnsOfSeveralGenericPathsOnOneContig() throws IOException {
        GraphBuilder builder = builder(">b\nACGT\n>c\nGATTNNACA", "c\t1\t.\tG\tT\t.\t.\tAF=0.5\n")
                .giraffePreset(true);
        Path file = folder.resolve("graph.gbz");
        assertThat(builder.writeTo(file).warnings()).isEmpty();
        assertThat(builder.skipMasked(true).writeTo(file).warnings())
                .singleElement()
                .asString()
                .contains("several paths on 'c'");
        assertThat(builder.referenceSample("hg").writeTo(file).warnings()).isEmpty();
    }

    @Test
    void aContigWithAPanSnNameIsTheReferenceOfItsSample() throws IOException {
        NaiveGbz gbz = new NaiveGbz(bytesOf(
                builder(">R#1#chr1\nGATTACA", "R#1#chr1\t1\t.\tG\tT\t.\t.\t.\n").cover(1)));
        assertThat(gbz.names)
                .containsExactly(
                        new NaiveGbz.PathName("R", "chr1", 1, 0), new NaiveGbz.PathName("cover", "chr1", 1, 0));
        assertThat(gbz.gbwtTags).containsExactly("reference_samples", "R", "source", "lcpan");
    }

    @Test
    void aPathThatTheMetadataCannotNameIsRefused() {
        PathMetadata metadata = new PathMetadata(null);
        assertThatThrownBy(() -> metadata.add(new PathLabel("_gbwt_ref", 1, "c", 0, 9, false, 0), false))
                .hasMessageContaining("keeps the sample name '_gbwt_ref'");
        metadata.add(new PathLabel("s", 1, "c", 0, 9, true, 0xFFFF_FFFFL), false);
        assertThatThrownBy(() -> metadata.add(new PathLabel("s", 1, "c", 0, 9, true, 1L << 32), false))
                .hasMessageContaining("starts past 2^32");
    }

    @Test
    void theNameChoosesGbzWithACoverOf64AndWithoutOneTheLostEditsAreCounted() throws IOException {
        GraphBuilder builder = builder(
                        ">c\nGATTACA", "c\t1\t.\tG\tTG,C\t.\t.\tAF=0.1,0.1\nc\t7\t.\tA\tAC\t.\t.\tAF=0.1\n")
                .gbz(false);
        Path file = folder.resolve("graph.GBZ");
        assertThat(builder.writeTo(file).warnings()).isEmpty();
        assertThat(new NaiveGbz(Files.readAllBytes(file)).names).hasSize(65);
        assertThat(builder.cover(0).writeTo(file).warnings())
                .singleElement()
                .asString()
                .contains("lacks 3 edits");
        assertThat(new NaiveGbz(Files.readAllBytes(file)).labels.values()).containsExactly("G", "ATTACA");
    }

    @Test
    void whatGbzCannotHoldIsRefusedAndLeavesNoFile() throws IOException {
        Path file = folder.resolve("out.gbz");
        for (UnaryOperator<GraphBuilder> setting : List.<UnaryOperator<GraphBuilder>>of(
                b -> b.rgfa(true), b -> b.omitPaths(true), b -> b.maxSegmentLength(1025))) {
            GraphBuilder builder = setting.apply(builder(">c\nACGT", HEADER + "s\n"));
            assertThatThrownBy(() -> builder.writeTo(file))
                    .isInstanceOf(IllegalArgumentException.class)
                    .hasMessageContaining("GBZ");
        }
        GraphBuilder empty = builder(">c\nNNNN", HEADER + "s\n").skipMasked(true);
        assertThatThrownBy(() -> empty.writeTo(file)).hasMessageContaining("no segment");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("ref.fa", "vars.vcf");
    }
}
