package lcpan.graph.internal.pipeline.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.Stream;
import lcpan.core.LcpException;
import lcpan.graph.internal.format.gfa.write.GfaSettings;
import lcpan.graph.internal.pipeline.haplotype.CallTally;
import lcpan.graph.internal.pipeline.layout.LayoutSettings;
import lcpan.graph.internal.settings.SampleChoice;
import lcpan.graph.internal.settings.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HaplotypesTest {
    private static final String FASTA = ">c\nGATTACA\n>y\nCCCC\n";

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void eachPathSpellsTheReferenceWithItsEdits(int seed) {
        Random random = new Random(seed);
        List<String> records = new ArrayList<>();
        Map<String, String> expected = new HashMap<>();
        List<CrowdedContig> contigs = CrowdedContig.many(random, 80, true);
        for (CrowdedContig contig : contigs) {
            List<List<NaiveEdit>> called = Stream.<List<NaiveEdit>>generate(ArrayList::new)
                    .limit(1 + random.nextInt(3))
                    .toList();
            boolean anyCalled = false;
            for (CrowdedContig.Site site : contig.sites()) {
                StringJoiner call = new StringJoiner("|");
                for (List<NaiveEdit> haplotype : called) {
                    int allele = random.nextInt(site.alts().size() + 2) - 1;
                    anyCalled |= allele >= 0;
                    call.add(allele < 0 ? "." : Integer.toString(allele));
                    haplotype.add(allele > 0 ? site.edits().get(allele - 1) : null);
                }
                records.add(contig.record(site) + " 0|0 " + call);
            }
            expected.put(contig.name(), contig.bases());
            for (int i = 0; i < called.size() && anyCalled; i++) {
                expected.put(
                        "s#" + (i + 1) + "#" + contig.name(),
                        NaiveEdit.apply(contig.bases(), firstWins(called.get(i))));
            }
        }
        expected.values().removeIf(String::isEmpty);
        Collections.shuffle(records, random);
        TestBuild build = TestBuild.of(
                CrowdedContig.fasta(contigs), TestBuild.cohort("unwanted s", records.toArray(String[]::new)));
        build.set(Settings.SAMPLES, SampleChoice.only(List.of("s")));
        build.set(Settings.MEMORY_BUDGET_BYTES, seed % 2 == 0 ? 0 : Long.MAX_VALUE);
        build.layoutSettings = new LayoutSettings(seed, 1024, false, false);
        build.threads = seed;
        assertThat(build.graph().paths).isEqualTo(expected);
    }

    static List<NaiveEdit> firstWins(List<NaiveEdit> called) {
        List<NaiveEdit> kept = new ArrayList<>();
        called.stream()
                .filter(Objects::nonNull)
                .sorted(Comparator.comparingInt(NaiveEdit::start)
                        .thenComparing(edit -> edit.end() > edit.start())
                        .thenComparing(NaiveEdit::hasSequence)
                        .thenComparingInt(NaiveEdit::end)
                        .thenComparing(NaiveEdit::sequence, Comparator.nullsLast(Comparator.naturalOrder())))
                .forEach(edit -> {
                    if (kept.stream().noneMatch(edit::overlaps)) {
                        kept.add(edit);
                    }
                });
        return kept;
    }

    @Test
    void missingOverlappingAndSkippedCallsAreTheReferenceAndAreCounted() {
        TestBuild build = TestBuild.of(
                        FASTA,
                        TestBuild.cohort("s", "c 1 GAT G . 1|0", "c 2 A C,* . 1|2", "c 4 T G . .|1", "c 7 A T . 1"))
                .allSamples();
        assertThat(build.graph().paths)
                .containsEntry("s#1#c", "GTACT")
                .containsEntry("s#2#c", "GATGACA")
                .hasSize(4);
        CallTally calls = build.report.calls();
        assertThat(List.of(calls.paths(), calls.missing(), calls.overlapping(), calls.skipped()))
                .containsExactly(2L, 2L, 1L, 1L);
    }

    @Test
    void samplesMaySplitOverFilesByContigAndBySample() {
        TestBuild build = TestBuild.of(
                        FASTA,
                        TestBuild.cohort("b", "y 2 C T . 1"),
                        TestBuild.cohort("a b", "c 1 G C . 0|1|1 1/1"),
                        TestBuild.cohort("b", "c 7 A T . |0|1"))
                .allSamples();
        assertThat(build.graph().paths.entrySet())
                .extracting(Object::toString)
                .containsExactly(
                        "c=GATTACA",
                        "b#1#c=CATTACA",
                        "b#2#c=CATTACT",
                        "a#1#c=GATTACA",
                        "a#2#c=CATTACA",
                        "a#3#c=CATTACA",
                        "y=CCCC",
                        "b#1#y=CTCC");
    }

    @Test
    void walksAndAReferenceSampleGoIntoTheHeader() {
        String vcf = TestBuild.cohort("s", "c 1 G <INV> END=3 1", "c 5 A AGG . 1");
        String walks = TestBuild.of(">c\nGATTACA", vcf)
                .allSamples()
                .with(b -> b.gfaSettings = new GfaSettings(false, true, "hg"))
                .text();
        assertThat(walks)
                .startsWith("H\tVN:Z:1.1\tRS:Z:hg\n")
                .endsWith("W\thg\t0\tc\t0\t7\t>1>2>3>5\nW\ts\t1\tc\t0\t9\t>1<2>3>4>5\n");
        String named = TestBuild.of(">c\nGATTACA", vcf)
                .allSamples()
                .with(b -> b.gfaSettings = new GfaSettings(false, false, "hg"))
                .text();
        assertThat(named)
                .startsWith("H\tVN:Z:1.0\tRS:Z:hg\n")
                .endsWith("P\thg#0#c\t1+,2+,3+,5+\t*\nP\ts#1#c\t1+,2-,3+,4+,5+\t*\n");
    }

    @Test
    void leavingOutNGivesEachHaplotypeAPathForEachRun() {
        TestBuild build = TestBuild.of(">c\nACNNGT", TestBuild.cohort("s", "c 2 C CAA . 1", "c 5 G T . 1"))
                .allSamples();
        build.layoutSettings = new LayoutSettings(5, 1024, false, true);
        assertThat(build.graph().paths).containsEntry("s#1#c:1-2", "ACAA").containsEntry("s#1#c:5-6", "TT");
    }

    @Test
    void gtIsFoundAmongOtherFields() {
        String vcf = TestBuild.cohort("a b", "c 1 G C . 7:0|1:x 9").replace("\tGT\t", "\tDP:GT:X\t");
        assertThat(TestBuild.of(FASTA, vcf).allSamples().graph().paths)
                .containsEntry("a#2#c", "CATTACA")
                .hasSize(4);
    }

    @Test
    void anUnphasedCallIsTakenAsWrittenOnlyOnRequest() {
        String vcf = TestBuild.cohort("a b", "c 1 G C . 0/0 1/0");
        assertThatThrownBy(TestBuild.of(FASTA, vcf).allSamples()::text)
                .hasMessageContainingAll("line 3", "'1/0'", "'b'", "c:1", "GraphBuilder.acceptUnphased");
        assertThat(TestBuild.of(FASTA, vcf)
                        .allSamples()
                        .set(Settings.ACCEPT_UNPHASED, true)
                        .graph()
                        .paths)
                .containsEntry("b#1#c", "CATTACA")
                .containsEntry("b#2#c", "GATTACA");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "a b; 0|0 0|2; '0|2' of 'b'",
                "a b; 0|0 0|; '0|' of 'b'",
                "a b; 0|0; has only 1",
                "a; 0|0 0|0; has more",
                "a a; 0|0 0|0; two columns",
                "a#1 a_1; 0|0 0|0; would both be 'a_1'",
                "Jos\uFFFD; 0|0; is not UTF-8",
                "a\"; 0|0; cannot stand"
            },
            quoteCharacter = '`')
    void badGenotypesAreRefusedButOnlyWhenAskedFor(String samples, String calls, String words) {
        String vcf = TestBuild.cohort(samples, "c 1 G C . " + calls);
        assertThatThrownBy(TestBuild.of(FASTA, vcf).allSamples()::text)
                .isInstanceOf(LcpException.class)
                .hasMessageContaining(words);
        assertThat(TestBuild.of(FASTA, vcf).graph().segments).hasSize(4);
    }

    @Test
    void missingCallsGiveNoPathAndNoPloidy() {
        TestBuild build = TestBuild.of(FASTA, TestBuild.cohort("she he", "y 1 C G . ./. ./.", "y 2 C T . . 1"))
                .allSamples();
        assertThat(build.graph().paths).containsOnlyKeys("c", "y", "he#1#y").containsEntry("he#1#y", "CTCC");
        assertThat(build.report.calls().missing()).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({"|0/1,true", "/0|1,true", "0/0|1,true", "/0/1,false", "0|1/0,true", "1|1/0,false", "./1,false"})
    void aCallIsPhasedUnlessTwoOfItsUnphasedAllelesDiffer(String call, boolean phased) {
        TestBuild build =
                TestBuild.of(FASTA, TestBuild.cohort("s", "c 1 G C . " + call)).allSamples();
        if (phased) {
            assertThat(build.graph().paths).containsEntry("s#1#c", "GATTACA").containsValue("CATTACA");
        } else {
            assertThatThrownBy(build::text).hasMessageContaining("unphased");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "0|1:1 1|0:1 0|1:1,0",
        "0|1:1 1|1:2 0/0:.,0",
        "0|1 1|0:. 0|1,0",
        "0|1:1 0|1:2 0|1:1,1",
        "0|1:1 0|1:. 0|1:PATMAT,2"
    })
    void joinsBetweenThePhaseSetsOfHeterozygousCallsAreCounted(String calls, int joins) {
        String[] call = calls.split(" ");
        String vcf = TestBuild.cohort(
                "s", "c 1 G C . " + call[0], "c 2 A C . " + call[1], "c 3 T C . " + call[2], "y 1 C G . 0|1:9");
        TestBuild build =
                TestBuild.of(FASTA, vcf.replace("\tGT\t", "\tGT:PS\t")).allSamples();
        build.text();
        assertThat(build.warnings)
                .hasSize(Math.min(joins, 1))
                .allMatch(warning -> warning.contains(joins + " join") && warning.contains("'s' on 'c'"));
    }

    /** A call that a tab follows at once has a short route. The last column's call takes the general one. */
    @ParameterizedTest
    @CsvSource({"0|1, 1", "1|0, 1", "1|1, 0", "0|0, 0"})
    void aPlainCallMeansTheSameInEveryColumn(String call, int joinsEach) {
        String vcf = TestBuild.cohort("a b", "c 1 G C . 0|1:7 0|1:7", "c 2 A C . " + call + " " + call);
        TestBuild build =
                TestBuild.of(FASTA, vcf.replace("\tGT\t", "\tGT:PS\t")).allSamples();
        String first = "G" + (call.startsWith("1") ? "C" : "A") + "TTACA";
        String second = "C" + (call.endsWith("1") ? "C" : "A") + "TTACA";
        assertThat(build.graph().paths)
                .containsAllEntriesOf(Map.of("a#1#c", first, "b#1#c", first, "a#2#c", second, "b#2#c", second));
        assertThat(build.warnings).hasSize(joinsEach).allMatch(warning -> warning.contains("2 joins"));
    }

    @Test
    void samplesWithCallsOnOneContigInTwoFilesAreCounted() {
        TestBuild build = TestBuild.of(
                        FASTA,
                        TestBuild.cohort("a b d", "c 1 G C . 1 1 ."),
                        TestBuild.cohort("a d", "c 2 A C . 0 1"),
                        TestBuild.cohort("b", "y 1 C G . 1"))
                .allSamples();
        assertThat(build.graph().paths).containsEntry("a#1#c", "CATTACA").containsEntry("d#1#c", "GCTTACA");
        assertThat(build.warnings).singleElement().asString().contains("more than one file for 1 sample", "'a' on 'c'");
    }

    @Test
    void aSpaceOrHashInASamplesNameBecomesAnUnderscore() {
        TestBuild build = TestBuild.of(
                FASTA, TestBuild.cohort("a~1 b#2 c", "c 1 G C . 1 1 1").replace('~', ' '));
        build.set(Settings.SAMPLES, SampleChoice.only(List.of("b#2", "a 1")));
        assertThat(build.graph().paths.keySet()).containsExactly("c", "b_2#1#c", "a_1#1#c", "y");
        assertThat(build.warnings).singleElement().asString().contains("2 sample names", "'a 1' is 'a_1'");
    }

    @Test
    void aNestedCallIsPassedOverOnlyInsideAnAlleleThatIsBuilt() {
        TestBuild build = TestBuild.of(
                        FASTA,
                        TestBuild.cohort(
                                "parent reference star",
                                "c 3 T TGG LV=1 1 1 1",
                                "c 2 ATT ATGGC,* LV=0 1 0 2",
                                "c 4 TA T LV=2 0 0 0",
                                "c 6 C T LV=1 1 0 0"))
                .allSamples();
        assertThat(build.graph().paths)
                .containsEntry("parent#1#c", "GATGGCATA")
                .containsEntry("reference#1#c", "GATGGTACA")
                .containsEntry("star#1#c", "GATGGTACA");
        assertThat(build.report.calls().overlapping()).isZero();
    }

    @Test
    void joinedFilesWithOtherSamplesAreRefused() {
        String vcf = TestBuild.cohort("a", "c 1 G C . 1") + TestBuild.cohort("b", "c 2 A C . 1");
        assertThatThrownBy(TestBuild.of(FASTA, vcf).allSamples()::text)
                .hasMessageContainingAll("line 5", "other samples");
    }

    @Test
    void aSampleThatNoFileHasIsNamed() {
        TestBuild build = TestBuild.of(FASTA, TestBuild.cohort("a", "c 1 G C . 1"));
        build.set(Settings.SAMPLES, SampleChoice.only(List.of("a", "z")));
        assertThatThrownBy(build::text).hasMessageContaining("no VCF has 'z'");
    }
}
