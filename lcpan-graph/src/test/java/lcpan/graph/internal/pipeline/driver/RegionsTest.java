package lcpan.graph.internal.pipeline.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import lcpan.core.LcpException;
import lcpan.graph.SkipReason;
import lcpan.graph.internal.format.gfa.write.GfaSettings;
import lcpan.graph.internal.pipeline.edit.AlleleTally;
import lcpan.graph.internal.settings.Settings;
import lcpan.graph.internal.variants.records.Route;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RegionsTest {
    private static TestBuild in(TestBuild build, String... regions) {
        build.addRegions(regions);
        return build;
    }

    @Test
    void aRangeIsTheGraphOfItsBasesWithTheEditsWhollyInside() {
        Random random = new Random(4);
        for (CrowdedContig contig : CrowdedContig.many(random, 120, false)) {
            int from = random.nextInt(contig.bases().length());
            int to = from + 1 + random.nextInt(contig.bases().length() - from);
            String region = contig.name() + ":" + (from + 1) + "-" + to;
            TestBuild build = TestBuild.of(
                    CrowdedContig.fasta(List.of(contig)), TestBuild.vcf(CrowdedContig.records(List.of(contig))));
            NaiveGraph naive = new NaiveGraph(build.layoutSettings, false);
            naive.addContig(
                    region,
                    contig.bases().substring(from, to),
                    contig.edits().stream()
                            .filter(edit -> edit.start() >= from && edit.end() <= to)
                            .filter(edit -> from == 0 || edit.end() > from)
                            .map(edit -> new NaiveEdit(edit.start() - from, edit.end() - from, edit.sequence()))
                            .toList());
            assertThat(in(build, region).text().lines().sorted()).containsExactlyElementsOf(naive.lines);
        }
    }

    @Test
    void rgfaOffsetsAndWalksStayTheContigs() {
        TestBuild build = in(
                TestBuild.of(">c\nGATTACA", TestBuild.cohort("s", "c 2 A <DEL> END=3 1", "c 4 T C . 1"))
                        .allSamples(),
                "c:3-5");
        build.gfaSettings = new GfaSettings(true, true, null);
        assertThat(build.text())
                .contains(
                        "S\t1\tT\tSN:Z:c\tSO:i:2\t", "S\t3\tC\tSN:Z:c_4_1\t", "P\tc:3-5\t", "W\ts\t1\tc\t2\t4\t>3>4\n");
    }

    @Test
    void regionsComeInFastaOrderAndANameMayLookLikeARange() {
        String fasta = ">a\nGATTACA\n>a:1-2\nCC\n>HLA:01\nTTG\n>chr7\nAC\n";
        TestBuild build = in(
                TestBuild.of(fasta, TestBuild.vcf("a 1 G C")), "7", "HLA:01:2-1,000", "a:1-2", "a:5-7", "a:2-4", "7");
        assertThat(build.graph().paths.entrySet())
                .extracting(Object::toString)
                .containsExactly("a:2-4=ATT", "a:5-7=ACA", "a:1-2=CC", "HLA:01:2-3=TG", "chr7=AC");
    }

    @ParameterizedTest
    @CsvSource({
        "d, names no contig",
        "c:2, names no contig",
        "c:0-3, counts from 1",
        "c:4-3, no range",
        "c:8-9, 7 bases",
        "c:2-4 c:4-5, overlap",
        "c c:2-3, overlap"
    })
    void aBadRegionIsRefused(String regions, String words) {
        assertThatThrownBy(in(TestBuild.of(">c\nGATTACA"), regions.split(" "))::text)
                .isInstanceOf(LcpException.class)
                .hasMessageContaining(words);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "c 2 A <DEL> END=8        | c:5-10       | 1 0 1",
                "c 2 A <DEL> SVLEN=-6     | c:5-10       | 1 0 1",
                "c 2 A A[c:12[ .          | c:5-10       | 1 0 1",
                "c 2 A <DEL> END=4        | c:5-10       | 0 0 0",
                "c 2 A <INS> END=8;SEQ=C  | c:5-10       | 0 0 0",
                "c 4 T <DEL> END=6        | c:5-10       | 1 1 0",
                "c 4 T TGG .              | c:5-10       | 0 0 0",
                "c 4 T TGG .              | c:1-4        | 1 1 0",
                "c 5 A GGA .              | c:1-4        | 1 1 0",
                "c 5 A GGA .              | c:5-10       | 1 0 1",
                "c 1 G CCG .              | c:1-4        | 1 1 0",
                "c 5 A C .                | c:1-4        | 0 0 0",
                "c 5 A C .                | c:1-4 c:5-10 | 1 1 0",
                "c 4 TA CA,TC,CC .        | c:1-4 c:5-10 | 1 2 1",
                "c 4 AC N SVTYPE=DEL      | c:1-4 c:5-10 | 1 1 0",
                "c 4 T <DUP> END=6        | c:1-4 c:5-10 | 1 1 0",
                "c 1 G <INV> END=12       | c:3-4 c:6-7 c:9-14 | 1 0 1"
            })
    void aRecordThatReachesIntoRangesIsCountedOnce(String record, String ranges, String recordsUsedAndOutside) {
        TestBuild build = in(
                        TestBuild.of(">c\nGATTACAGATTACA", TestBuild.cohort("s", record + " 1|.")), ranges.split(" "))
                .allSamples();
        build.set(Settings.BREAKENDS, true);
        build.text();
        AlleleTally tally = build.report.alleles();
        assertThat(tally.records() + " " + tally.used() + " " + (tally.alleles() - tally.used()))
                .isEqualTo(recordsUsedAndOutside);
        assertThat(tally.skipped().keySet()).isSubsetOf(SkipReason.OUTSIDE_REGION);
        assertThat(build.report.calls().missing()).isLessThanOrEqualTo(tally.records());
    }

    @Test
    void fartherBackThanAnIndexIsAskedOnlyEndReachesIntoARange() {
        String fasta = ">c\n" + "N".repeat(Route.LOOK_BACK + 100);
        String vcf = TestBuild.vcf("c 1 N <DEL> SVLEN=100050", "c 2 N <DEL> END=100050", "c 50 N <DEL> SVLEN=100000");
        TestBuild build = in(TestBuild.of(fasta, vcf), "c:100040-100060");
        build.text();
        assertThat(build.report.alleles().skipped())
                .containsExactly(Map.entry(SkipReason.OUTSIDE_REGION, new AlleleTally.Skipped(2, "c:2")));
    }

    @Test
    void everyRangeOfAContigHasAllOfASamplesHaplotypes() {
        TestBuild build = in(
                        TestBuild.of(">c\nGATTACA", TestBuild.cohort("s", "c 2 A AGG . 0|1")),
                        "c:1-2",
                        "c:3-4",
                        "c:5-7")
                .allSamples();
        assertThat(build.graph().paths)
                .containsEntry("s#2#c:1-2", "GAGG")
                .containsEntry("s#2#c:3-4", "TT")
                .containsEntry("s#2#c:5-7", "ACA")
                .hasSize(9);
    }

    @Test
    void rangesThatTileCrowdedContigsCountEachRecordAndCallAsTheWholeBuildDoes() {
        Random random = new Random(5);
        List<CrowdedContig> contigs = CrowdedContig.many(random, 100, true);
        String vcf = TestBuild.cohort(
                "s",
                Stream.of(CrowdedContig.records(contigs))
                        .map(record -> record + " .|1")
                        .toArray(String[]::new));
        TestBuild whole = TestBuild.of(CrowdedContig.fasta(contigs), vcf).allSamples();
        TestBuild tiled = TestBuild.of(CrowdedContig.fasta(contigs), vcf).allSamples();
        for (CrowdedContig contig : contigs) {
            for (int start = 0, length = contig.bases().length(); start < length; ) {
                int end = start + 1 + random.nextInt(1 + length / 4);
                in(tiled, contig.name() + ":" + (start + 1) + "-" + end);
                start = end;
            }
        }
        whole.text();
        tiled.text();
        AlleleTally expected = whole.report.alleles();
        AlleleTally actual = tiled.report.alleles();
        assertThat(List.of(
                        actual.records(),
                        actual.alleles(),
                        actual.used()
                                + actual.skipped()
                                        .get(SkipReason.OUTSIDE_REGION)
                                        .count(),
                        tiled.report.calls().missing()))
                .containsExactly(
                        expected.records(),
                        expected.alleles(),
                        expected.used(),
                        whole.report.calls().missing());
    }
}
