package lcpan.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lcpan.graph.GenotypingCase.Change;
import lcpan.graph.GenotypingCase.Row;
import lcpan.testing.RandomDna;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What single reads say, as each mapper writes them, and how overlapping alleles are called. */
class GenotypeEvidenceTest {
    @TempDir
    Path folder;

    private GenotypingCase contig;

    @BeforeEach
    void makeContig() {
        String bases = RandomDna.uniform(new Random(1), 40_000);
        contig = new GenotypingCase(
                folder, bases.substring(0, 2999) + "G" + "CA".repeat(10) + "T" + bases.substring(3021));
    }

    /** A read of the reference from a position on, whose cs tag is replaced. */
    private String referenceRead(String name, int start, boolean reversed, String tag) {
        MappedGraph graph = new MappedGraph(contig.builder());
        return graph.read(name, graph.walkOf("c", 0, contig.reference), start, 150, reversed, MappedGraph.Style.IDS)
                .replace("cs:Z::150", tag);
    }

    private String depths(String... gaf) {
        return contig.call(List.of(gaf)).get(0).depths();
    }

    @Test
    void aMismatchSpeaksForTheAlleleThatItSpellsOnEitherStrand() {
        contig.add(contig.snp(1000));
        String change = contig.reference.charAt(1000) + contig.snp(1000).bases();
        String otherStrand =
                new StringBuilder(RandomDna.reverseComplement(change)).reverse().toString();
        assertThat(depths(referenceRead("a", 900, false, "cs:Z::100*" + change + ":49")))
                .isEqualTo("0,1");
        assertThat(depths(referenceRead("a", 900, true, "cs:Z::49*" + otherStrand + ":100")))
                .isEqualTo("0,1");
        assertThat(depths(referenceRead("a", 900, false, "ds:Z::9+[g]t:91*" + change.toLowerCase(Locale.ROOT) + ":49")))
                .isEqualTo("0,1");
        assertThat(depths(referenceRead("a", 900, false, "cs:Z::99*" + change + ":50")))
                .isEqualTo("1,0");
    }

    @ParameterizedTest
    @ValueSource(strings = {"cg:Z:100=1X49=", "cg:Z:99=2D49=", "cs:Z::100*AN:49", "cs:Z::100-A:49", "cs:Z::100+ACGT"})
    void aReadWithoutAKnownBaseAtTheSnpSaysNothing(String tag) {
        contig.add(contig.snp(1000));
        assertThat(depths(referenceRead("a", 900, false, tag))).isEqualTo("0,0");
    }

    @Test
    void aGapInTheRepeatSpeaksForTheAlleleOfThatLength() {
        contig.add(new Change(3000, 3000, "CA"), new Change(3000, 3004, ""));
        assertThat(depths(
                        referenceRead("a", 2950, false, "cs:Z::60+CA:90"),
                        referenceRead("b", 2950, false, "cg:Z:56=4D90=")))
                .isEqualTo("0,1,1");
    }

    @Test
    void neighbouringLinesOfOneReadCountOnceAndNotAtAllIfTheyDisagree() {
        contig.add(contig.snp(1000));
        String alt =
                "cs:Z::100*" + contig.reference.charAt(1000) + contig.snp(1000).bases() + ":49";
        String first = referenceRead("pair/1", 900, false, "cs:Z::150");
        String second = referenceRead("pair/2", 950, true, "cs:Z::150");
        assertThat(depths(first, second)).isEqualTo("1,0");
        assertThat(depths(first, "", second)).isEqualTo("1,0");
        assertThat(depths(first, referenceRead("other", 5000, false, "cs:Z::150"), second))
                .isEqualTo("2,0");
        assertThat(depths(referenceRead("pair/1", 900, false, alt), second)).isEqualTo("0,0");
    }

    @Test
    void matesCountOnceWhereverTheFilesBlocksEnd() {
        contig.add(contig.snp(1000));
        String line = referenceRead("", 900, false, "cs:Z::150\tzz:Z:" + "x".repeat(30_000));
        List<String> gaf =
                IntStream.range(0, 300).mapToObj(i -> "r" + i / 3 + line).toList();
        contig.layout = builder -> builder.threads(4);
        assertThat(contig.call(gaf).get(0).depths()).isEqualTo("100,0");
    }

    @Test
    void minigraphsBareContigNameAndJoinedIntervalsAreRead() {
        contig.add(new Change(1000, 1000, RandomDna.uniform(new Random(2), 30)));
        contig.layout = builder -> builder.level(20).maxSegmentLength(500);
        assertThat(depths(
                        "a\t150\t0\t150\t-\tc\t40000\t900\t1050\t150\t150\t60\ttp:A:P",
                        "b\t150\t0\t150\t+\t>c:0-1000>c_1001_1:0-30>c:1000-1500\t1530\t900\t1050\t150\t150\t60",
                        "c\t150\t0\t150\t+\t<c:1000-1500<c_1001_1:0-30\t530\t380\t530\t150\t150\t255",
                        "d\t150\t0\t150\t+\tc\t40000\t1010\t1160\t150\t150\t60"))
                .isEqualTo("1,2");
    }

    @Test
    void sitesInsideADeletionTooLongToFitHaveFewerHaplotypes() {
        Change deletion = new Change(5000, 25_000, "");
        Change inner = new Change(12_000, 12_100, "");
        contig.addSymbolic("<DEL>", deletion.start(), deletion.end());
        contig.add(contig.snp(9000));
        contig.add(
                9501, contig.reference.substring(9500, 9501), contig.snp(9500).bases() + ",*", ".");
        contig.add(inner);
        assertThat(contig.genotypes(
                        contig.readsOf(List.of(deletion), List.of(contig.snp(9000), contig.snp(9500), inner))))
                .containsExactly("0/1", "0/1", "1/2", "0/1");
        assertThat(contig.genotypes(contig.readsOf(List.of(deletion), List.of(deletion))))
                .containsExactly("1/1", "0/0", "2/2", "0/0");
    }

    @Test
    void editsThatAbutAreAllCalled() {
        List<Change> changes = List.of(
                new Change(5000, 5003, ""),
                new Change(5003, 5010, ""),
                new Change(8000, 8020, ""),
                contig.inversion(8020, 8400),
                contig.inversion(8400, 8700),
                new Change(8700, 8730, ""));
        changes.forEach(change ->
                contig.addSymbolic(change.bases().isEmpty() ? "<DEL>" : "<INV>", change.start(), change.end()));
        assertThat(contig.genotypes(contig.readsOf(changes, List.of()))).containsOnly("0/1");
    }

    @Test
    void theRecordsOfOneBreakendPairGetOneCall() {
        contig.layout = builder -> builder.breakends(true);
        String before = contig.reference.substring(4999, 5000);
        String after = contig.reference.substring(6000, 6001);
        contig.add(5000, before, before + "[c:6001[", ".");
        contig.add(6001, after, "]c:5000]" + after, ".");
        assertThat(contig.genotypes(contig.readsOf(List.of(new Change(5000, 6000, "")), List.of())))
                .containsExactly("0/1", "0/1");
    }

    @Test
    void aDuplicationLongerThanAReadIsCalledByDepth() {
        Change copy = new Change(5000, 5000, contig.reference.substring(5000, 5600));
        contig.addSymbolic("<DUP>", 5000, 5600);
        assertThat(contig.genotypes(contig.readsOf(List.of(), List.of()))).containsExactly("0/0");
        assertThat(contig.genotypes(contig.readsOf(List.of(copy), List.of()))).containsExactly("0/1");
        assertThat(contig.genotypes(contig.readsOf(List.of(copy), List.of(copy))))
                .containsExactly("1/1");
    }

    /** The sample has a run of SNPs that spells a shift by one base, and the mapper wrote two gaps on the reference. */
    @Test
    void theFitFindsAllelesThatNoReadWalks() {
        String shifted = contig.reference.substring(5001, 5031);
        List<Change> snps = IntStream.range(0, 30)
                .filter(i -> shifted.charAt(i) != contig.reference.charAt(5000 + i))
                .mapToObj(i -> new Change(5000 + i, 5001 + i, shifted.substring(i, i + 1)))
                .toList();
        snps.forEach(contig::add);
        MappedGraph graph = new MappedGraph(contig.builder());
        List<String> walk = graph.walkOf("c", 0, contig.reference);
        List<String> gaf = new ArrayList<>();
        for (int start = 0; start < 7000; start += 5) {
            String tag = ":" + (5000 - start) + "-" + contig.reference.charAt(5000) + ":30+"
                    + contig.reference.charAt(5030) + ":" + (start - 4881);
            boolean spans = start < 5000 && start + 150 > 5031;
            if (spans || start + 150 <= 5000 || start > 5030) {
                gaf.add(graph.read("r" + start, walk, start, 150, false, MappedGraph.Style.IDS)
                        .replace("Z::150", "Z:" + (spans ? tag : ":150")));
            }
        }
        List<Row> rows = contig.call(gaf);
        assertThat(rows).extracting(Row::genotype).containsOnly("1/1");
        assertThat(rows).extracting(Row::depths).allMatch(depths -> depths.endsWith(",0"));
    }

    @Test
    void fewReadsOrAnOddDepthGiveALowQuality() {
        contig.add(contig.snp(1000));
        List<String> gaf = contig.readsOf(List.of(), List.of(contig.snp(1000)));
        assertThat(contig.call(gaf).get(0).quality()).isEqualTo(99);
        assertThat(contig.call(List.of(gaf.get(90))).get(0).quality()).isLessThan(6);
        for (int i = 0; i < 150; i++) {
            gaf.add(i + gaf.get(90));
        }
        assertThat(contig.call(gaf).get(0).quality()).isLessThanOrEqualTo(10);
    }

    @Test
    void aRecordWithTooManyGenotypesIsStillCalled() {
        Random random = new Random(3);
        Change[] alleles = Stream.generate(() -> new Change(1000, 1000, RandomDna.uniform(random, 20)))
                .limit(60)
                .toArray(Change[]::new);
        contig.add(alleles);
        List<String> gaf = contig.readsOf(List.of(alleles[59]), List.of(alleles[59]), List.of(alleles[7]), List.of());
        Row row = GenotypingCase.rows(contig.genotyper(gaf).ploidy(4)).get(0);
        assertThat(List.of(row.genotype(), row.field(0, 4))).containsExactly("0/8/60/60", ".");
    }
}
