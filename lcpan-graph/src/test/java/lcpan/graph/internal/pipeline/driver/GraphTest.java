package lcpan.graph.internal.pipeline.driver;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lcpan.core.LcpException;
import lcpan.core.ProgressListener;
import lcpan.core.internal.concurrent.Workers;
import lcpan.core.internal.io.output.OrderedWriter;
import lcpan.core.internal.io.output.Output;
import lcpan.graph.SkipReason;
import lcpan.graph.internal.format.gfa.write.GfaSettings;
import lcpan.graph.internal.format.gfa.write.GfaWriter;
import lcpan.graph.internal.format.output.PathLabels;
import lcpan.graph.internal.pipeline.haplotype.Walk;
import lcpan.graph.internal.pipeline.layout.Layout;
import lcpan.graph.internal.pipeline.layout.LayoutSettings;
import lcpan.graph.internal.pipeline.layout.Planner;
import lcpan.graph.internal.pipeline.source.Sources;
import lcpan.graph.internal.settings.Settings;
import lcpan.testing.RandomDna;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GraphTest {
    private static List<String> sortedLines(String text) {
        return text.lines().sorted().toList();
    }

    private static Set<String> naiveLines(List<CrowdedContig> contigs, LayoutSettings layoutSettings, boolean rgfa) {
        NaiveGraph naive = new NaiveGraph(layoutSettings, rgfa);
        contigs.forEach(contig -> naive.addContig(contig.name(), contig.bases(), contig.edits()));
        return naive.lines;
    }

    private static TestBuild build(List<CrowdedContig> contigs) {
        return TestBuild.of(CrowdedContig.fasta(contigs), TestBuild.vcf(CrowdedContig.records(contigs)));
    }

    @Test
    void theExampleHasItsKnownCounts() {
        String fasta = TestBuild.testdata("example.fa");
        ParsedGraph graph =
                TestBuild.of(fasta, TestBuild.testdata("example.vcf")).graph();
        assertThat(graph.segments).hasSize(9_271);
        assertThat(graph.links).hasSize(11_203);
        assertThat(String.join("", graph.segments)).hasSize(251_881);
        assertThat(graph.paths)
                .containsExactly(Map.entry("chr20_slice", fasta.lines().skip(1).collect(Collectors.joining())));
    }

    @Test
    void theWorkedExampleOfTheDocsIsWhatIsWritten() throws IOException {
        String vcf = TestBuild.vcf("chr1 3 T C", "chr1 3 TTA T", "chr1 5 A AGG");
        String graph = TestBuild.of(">chr1\nGATTACA\n", vcf).text();
        String page = Files.readString(TestBuild.TESTDATA.resolveSibling("docs/graph.md"));
        int start = page.indexOf("H\tVN:Z:");
        assertThat(graph).isEqualTo(page.substring(start, page.indexOf("```", start)));
    }

    @ParameterizedTest
    @CsvSource({
        "1,1024,false,false",
        "2,1024,true,false",
        "3,5,true,false",
        "4,16,false,false",
        "5,1024,true,false",
        "5,1,false,false",
        "3,1024,true,true",
        "5,40,false,true"
    })
    void crowdedVariantsGiveTheNaiveGraph(int level, int longest, boolean rgfa, boolean expanded) {
        List<CrowdedContig> contigs = CrowdedContig.many(new Random(31L * level + longest), 60, true);
        TestBuild build = build(contigs);
        build.layoutSettings = new LayoutSettings(level, longest, expanded, false);
        build.gfaSettings = new GfaSettings(rgfa, false, null);
        String text = build.text();
        assertThat(sortedLines(text)).isEqualTo(List.copyOf(naiveLines(contigs, build.layoutSettings, rgfa)));
        assertThat(new ParsedGraph(text).paths).hasSameSizeAs(contigs);
    }

    @Test
    void widenedEditsOfAnyLengthAndNumberGiveTheNaiveGraph() {
        Random random = new Random(3);
        String bases = RandomDna.uniform(random, 6_000);
        List<NaiveEdit> edits = new ArrayList<>();
        List<String> records = new ArrayList<>();
        // These fill several shared arrays, and one of them is too long to be a part of one.
        for (int at = 1; at < bases.length(); at += 4) {
            String inserted = RandomDna.uniform(random, at == 3_001 ? 17_000 : 1 + random.nextInt(3));
            String before = bases.substring(at - 1, at);
            records.add("c " + at + " " + before + " " + before + inserted);
            edits.add(NaiveEdit.spelled(at, before, before + inserted));
        }
        TestBuild build = TestBuild.of(">c\n" + bases, TestBuild.vcf(records.toArray(String[]::new)));
        build.layoutSettings = new LayoutSettings(5, 1024, true, false);
        NaiveGraph naive = new NaiveGraph(build.layoutSettings, false);
        naive.addContig("c", bases, edits);
        assertThat(sortedLines(build.text())).isEqualTo(List.copyOf(naive.lines));
    }

    @Test
    void contigsWhoseNamesDifferInOneLetterOrInLengthKeepTheirOwnRecords() {
        String name = "scaffold_123456789";
        List<String> names = new ArrayList<>();
        for (int length = 1; length <= name.length(); length++) {
            names.add(name.substring(0, length));
            names.add(name.substring(0, length - 1) + "x");
        }
        String fasta = names.stream().map(each -> ">" + each + "\nGATTACA\n").collect(Collectors.joining());
        String vcf = TestBuild.vcf(names.stream().map(each -> each + " 3 T C").toArray(String[]::new));
        assertThat(TestBuild.of(fasta, vcf).graph().segments).hasSize(4 * names.size());
    }

    @ParameterizedTest
    @CsvSource({"1,1,1,false", "2,16,200,false", "2,100,700,true", "3,700,5000,false"})
    void tinyTasksAndJobsGiveTheSameBytes(int level, int basesPerTask, int bytesPerJob, boolean skipMasked) {
        List<CrowdedContig> contigs = CrowdedContig.many(new Random(basesPerTask), 40, true);
        LayoutSettings layoutSettings = new LayoutSettings(level, 50, false, skipMasked);
        GfaSettings gfaSettings = new GfaSettings(true, false, null);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workers workers = new Workers(3);
                Sources sources = new Sources(build(contigs).settings, workers, warning -> {})) {
            OrderedWriter writer = new OrderedWriter(Output.to(bytes), workers);
            GfaWriter gfa = new GfaWriter(gfaSettings, writer, Settings.systemTemporaryFolder(), bytesPerJob);
            Planner planner = new Planner(layoutSettings, basesPerTask);
            gfa.begin(false, estimate -> {});
            sources.forEachRegion(ProgressListener.SILENT, ProgressListener.SILENT, (region, batches) -> {
                Layout layout = planner.plan(region, batches, workers).layout();
                gfa.writeGraph(layout);
                for (int component = 0; component < layout.componentCount(); component++) {
                    Walk walk = Walk.ofReference(layout, component);
                    gfa.writePath(new PathLabels().of(null, 0, walk), walk);
                }
            });
            gfa.finish(warning -> {});
        }
        assertThat(bytes.toString(UTF_8))
                .isEqualTo(build(contigs)
                        .with(b -> b.layoutSettings = layoutSettings)
                        .with(b -> b.gfaSettings = gfaSettings)
                        .text());
    }

    @Test
    void theWalksAreExactlyTheCombinationsOfEditsThatDoNotOverlap() {
        Random random = new Random(2);
        for (int trial = 0; trial < 300; trial++) {
            String bases = RandomDna.uniform(random, 12);
            Set<NaiveEdit> edits = new HashSet<>();
            List<String> records = new ArrayList<>();
            for (int i = 0; i < 6; i++) {
                int at = 1 + random.nextInt(7);
                String ref = bases.substring(at, at + 1 + random.nextInt(3));
                String alt = (random.nextBoolean() ? ref.substring(0, 1) : "G")
                        + RandomDna.uniform(random, random.nextInt(3));
                records.add("c " + (at + 1) + " " + ref + " " + alt);
                edits.add(NaiveEdit.spelled(at + 1, ref, alt));
            }
            edits.remove(null);
            List<String> expected = new ArrayList<>();
            combine(bases, List.copyOf(edits), new ArrayList<>(), expected);
            TestBuild build = TestBuild.of(">c\n" + bases, TestBuild.vcf(records.toArray(String[]::new)));
            build.layoutSettings = new LayoutSettings(1 + trial % 2, 1024, false, false);
            assertThat(new TreeSet<>(build.graph().walks())).isEqualTo(new TreeSet<>(expected));
        }
    }

    private static void combine(String bases, List<NaiveEdit> left, List<NaiveEdit> chosen, List<String> spelled) {
        spelled.add(NaiveEdit.apply(bases, chosen));
        for (int i = 0; i < left.size(); i++) {
            if (chosen.stream().noneMatch(left.get(i)::overlaps)) {
                List<NaiveEdit> more = new ArrayList<>(chosen);
                more.add(left.get(i));
                combine(bases, left.subList(i + 1, left.size()), more, spelled);
            }
        }
    }

    @Test
    void theBytesDependNeitherOnThreadsNorOnSpillingNorOnRecordOrder(@TempDir Path temporary) {
        Random random = new Random(3);
        String bases = RandomDna.uniform(random, 2_200_000);
        List<CrowdedContig> small = CrowdedContig.many(random, 100, true);
        List<String> records = new ArrayList<>(List.of(CrowdedContig.records(small)));
        for (int at = 0; at < bases.length() - 9; at += random.nextInt(60)) {
            String ref = bases.substring(at, at + (random.nextInt(9) == 0 ? 4 : 1));
            records.add(
                    "big " + (at + 1) + " " + ref + " " + RandomDna.uniform(random, random.nextInt(99) == 0 ? 900 : 1));
        }
        String fasta = ">big\n" + bases + "\n" + CrowdedContig.fasta(small);
        String vcf = TestBuild.vcf(records.toArray(String[]::new));
        String expected = TestBuild.of(fasta, vcf).text();
        assertThat(new ParsedGraph(expected).paths.get("big")).isEqualTo(bases);
        Collections.shuffle(records, random);
        for (TestBuild build : List.of(
                TestBuild.of(fasta, vcf).with(b -> b.threads = 2),
                TestBuild.of(fasta, vcf).with(b -> b.threads = 16),
                TestBuild.of(fasta, vcf).with(b -> b.threads = 3).set(Settings.MEMORY_BUDGET_BYTES, 0L),
                TestBuild.of(fasta, TestBuild.vcf(records.toArray(String[]::new)), vcf)
                        .with(b -> b.threads = 2))) {
            build.set(Settings.TEMPORARY_FOLDER, Optional.of(temporary));
            assertThat(build.text().equals(expected)).isTrue();
        }
        assertThat(temporary).isEmptyDirectory();
    }

    @Test
    void aTemporaryFolderThatCannotBeUsedIsNamedWithTheRemedy(@TempDir Path temporary) {
        TestBuild build = TestBuild.of(">c\nACGT", TestBuild.vcf("c 1 A C"));
        build.set(Settings.MEMORY_BUDGET_BYTES, 0L);
        build.set(Settings.TEMPORARY_FOLDER, Optional.of(temporary.resolve("gone")));
        assertThatThrownBy(build::text)
                .isInstanceOf(LcpException.class)
                .hasMessageContainingAll("gone", "must be a folder", "GraphBuilder.temporaryFolder");
    }

    @Test
    void twoInversionsWithOneEndAndADeletionBetweenTheirStartsShareTheirLink() {
        String vcf = TestBuild.vcf("c 2 A <INV> END=6", "c 4 T <INV> END=6", "c 2 A <DEL> END=4");
        assertThat(TestBuild.of(">c\nGATTACAT", vcf).graph().links).contains(List.of("1+", "3-"), List.of("2+", "3-"));
    }

    @Test
    void aPlaceWithMoreLinksThanABufferHoldsIsRenderedWhole() {
        Random random = new Random(5);
        Set<String> alts = new TreeSet<>();
        while (alts.size() < 450) {
            alts.add("C" + RandomDna.uniform(random, 8) + "C");
        }
        String list = String.join(",", alts);
        ParsedGraph graph = TestBuild.of(">c\nGAAT", TestBuild.vcf("c 2 A " + list, "c 3 A " + list))
                .graph();
        assertThat(graph.links).hasSize(451 + 451 * 451 + 451);
    }

    @Test
    void moreThanAMillionLinksAtOnePositionAreRefused() {
        Random random = new Random(6);
        String list = Stream.generate(() -> "C" + RandomDna.uniform(random, 20) + "C")
                .limit(1000)
                .collect(Collectors.joining(","));
        assertThatThrownBy(TestBuild.of(">c\nGAAT", TestBuild.vcf("c 2 A " + list, "c 3 A " + list))::text)
                .isInstanceOf(LcpException.class)
                .hasMessageContainingAll("c:3", "1,000,000 links");
    }

    @Test
    void aLongChainOfAbuttingDeletionsIsRefusedBeforeItsLinksAreWritten() {
        int length = 40_000;
        String alts = "C,G,T,CC,CG,CT,GC,GG,GT";
        String[] records = IntStream.range(1, length)
                .boxed()
                .flatMap(pos -> Stream.of("c " + pos + " AA A", "c " + pos + " A " + alts))
                .toArray(String[]::new);
        assertThatThrownBy(TestBuild.of(">c\n" + "A".repeat(length), TestBuild.vcf(records))::text)
                .isInstanceOf(LcpException.class)
                .hasMessageContainingAll("1,000,000 links", "abutting deletions");
    }

    @Test
    void skippingMaskedBasesGivesEachRunItsOwnPathAndNoLinkAcross() {
        TestBuild build = TestBuild.of(
                ">c\nNNACGTNNNGGA\n>all\nNNN\n>none\nAC",
                TestBuild.vcf("c 4 C T", "c 6 T TAA", "c 5 GTNNNG G", "c 8 N NC", "c 9 N NC", "all 1 N A"));
        build.layoutSettings = new LayoutSettings(5, 1024, false, true);
        ParsedGraph graph = build.graph();
        assertThat(graph.segments).containsExactly("A", "C", "T", "GT", "AA", "C", "GGA", "AC");
        assertThat(graph.links).hasSize(6).contains(List.of("4+", "5+"), List.of("6+", "7+"));
        assertThat(graph.paths)
                .containsExactly(Map.entry("c:3-6", "ACGT"), Map.entry("c:10-12", "GGA"), Map.entry("none", "AC"));
        assertThat(build.report.alleles().skipped().get(SkipReason.MASKED).count())
                .isEqualTo(3);
    }

    @Test
    void aMaskedGraphIsTheGraphOfItsRunsAsContigs() {
        List<CrowdedContig> contigs = CrowdedContig.many(new Random(8), 80, false);
        LayoutSettings layoutSettings = new LayoutSettings(2, 30, false, true);
        NaiveGraph naive = new NaiveGraph(layoutSettings, false);
        for (CrowdedContig contig : contigs) {
            Pattern.compile("[ACGT]+")
                    .matcher(contig.bases())
                    .results()
                    .forEach(run -> naive.addContig(
                            contig.name()
                                    + (run.group().equals(contig.bases())
                                            ? ""
                                            : ":" + (run.start() + 1) + "-" + run.end()),
                            run.group(),
                            contig.edits().stream()
                                    .filter(edit -> edit.start() >= run.start() && edit.end() <= run.end())
                                    .map(edit -> new NaiveEdit(
                                            edit.start() - run.start(), edit.end() - run.start(), edit.sequence()))
                                    .toList()));
        }
        assertThat(sortedLines(build(contigs)
                        .with(b -> b.layoutSettings = layoutSettings)
                        .text()))
                .isEqualTo(List.copyOf(naive.lines));
    }
}
