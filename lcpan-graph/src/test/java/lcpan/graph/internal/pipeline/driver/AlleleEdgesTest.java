package lcpan.graph.internal.pipeline.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.stream.Stream;
import lcpan.graph.internal.pipeline.layout.LayoutSettings;
import lcpan.graph.internal.settings.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Alleles at the edge of a contig, a range, a run of N or a limit, where being one off gives a wrong graph. */
class AlleleEdgesTest {
    private static final String BASES = "GATTCAGCATG";

    /** Records are "POS REF ALT INFO", joined by " + ". The one haplotype has the first ALT of each. */
    private static TestBuild build(String bases, String records) {
        String[] lines = Stream.of(records.split(" \\+ "))
                .map(record -> "c " + record + " 1")
                .toArray(String[]::new);
        return TestBuild.of(">c\n" + bases, TestBuild.cohort("s", lines))
                .allSamples()
                .set(Settings.BREAKENDS, true);
    }

    /** The haplotype's paths, with a space between them. */
    private static String haplotype(TestBuild build) {
        return String.join(
                " ",
                build.graph().paths.entrySet().stream()
                        .filter(path -> path.getKey().startsWith("s#"))
                        .map(Map.Entry::getValue)
                        .toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 G ]c:3]G .                                | GAT GAT TCAGCATG
            3 T ]c:0]T .                                | TTCAGCATG
            2 A <INS> END=4;SVLEN=0;SVINSSEQ=GG         | GA GG CAGCATG
            2 A <INS> SEQ=;SVINSSEQ=GG                  | GA GG TTCAGCATG
            2 A <DEL> END=2;SVLEN=-3                    | GA AGCATG
            2 A <DEL> END=0;SVLEN=-3                    | GA TTCAGCATG
            2 A <CNV:TR> END=5;RN=0                     | GA AGCATG
            2 A <CNV:TR> END=5;RUS=CA;RUC=0             | GA AGCATG
            2 A <CNV:TR> END=5;RUS=CA;RUC=2;RB=0        | GA AGCATG
            2 A AG]c:5] . + 6 A [c:3[CA .               | GA G GAA C AGCATG
            2 N C SVTYPE=INS;SVLEN=0                    | GA C TTCAGCATG
            3 T N SVTYPE=DEL;SVLEN=0                    | GA TCAGCATG
            3 TTC TGC LV=0 + 2 A C LV=1                 | GC TGC AGCATG
            3 TTC TGC LV=0 + 3 T A LV=1 + 5 C A LV=1    | GA TGC AGCATG
            3 TTC TGC LV=0 + 6 A T LV=1                 | GA TGC TGCATG
            3 TTC TGC LV=0 + 5 CA CT LV=1               | GA TGC TGCATG
            """)
    void anAlleleAtAnEdgeSpellsItsHaplotype(String records, String expected) {
        assertThat(haplotype(build(BASES, records))).isEqualTo(expected.replace(" ", ""));
    }

    @ParameterizedTest
    @CsvSource({"400000, 1000008", "400001, 11"})
    void theRepeatsOfOneAlleleMayHaveAMillionBasesTogether(int second, int length) {
        assertThat(haplotype(build(BASES, "2 A <CNV:TR> END=5;RN=2;RUS=CAGCAGCAT,TAACCCTAA;RB=600000," + second))
                        .length())
                .isEqualTo(length);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            c      | 5 C CGG .    | GATTCGG CATG
            c      | 8 N NGG .    | GATTC GGCATG
            c      | 7 N NGG .    | GATTC CATG
            c      | 6 N NGG .    | GATTC CATG
            c      | 4 TC T .     | GATT CATG
            c      | 4 TCN T .    | GATTC CATG
            c:3-12 | 5 C CGG .    | TTCGG CATG
            c:3-12 | 4 TC T .     | TT CATG
            c:3-12 | 4 TCN T .    | TTC CATG
            c:3-12 | 9 C T .      | TTC TATG
            """)
    void withoutRunsOfNAnEditMustLieWithinARunOrAtItsEnd(String region, String record, String expected) {
        TestBuild build = build("GATTCNNNCATG", record).addRegions(region);
        build.layoutSettings = new LayoutSettings(5, 1024, false, true);
        assertThat(haplotype(build)).isEqualTo(expected);
    }

    @Test
    void ofTwoExitsThatStartAlikeAnEntryTakesTheOneThatEndsNearest() {
        String vcf = TestBuild.cohort("s", "c 2 A A]c:5] . 1", "c 6 A [c:3[A . 0", "c 9 A [c:3[A . 0");
        assertThat(haplotype(TestBuild.of(">c\n" + BASES, vcf).allSamples().set(Settings.BREAKENDS, true)))
                .isEqualTo("GAGAAAGCATG");
    }

    @Test
    void anInsertionBeforeALeadingNIsSkipped() {
        TestBuild build = build("NNGATTC", "0 N NGG .");
        build.layoutSettings = new LayoutSettings(5, 1024, false, true);
        assertThat(haplotype(build)).isEqualTo("GATTC");
    }

    /** Each wrong REF is the FASTA's at some other place nearby, so a look at the wrong place would pass it. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            c      | 1 A C .       | has REF A, but the FASTA has G
            c:3-11 | 3 A C .       | has REF A, but the FASTA has T
            c:3-11 | 3 G C .       | has REF G, but the FASTA has T
            c:3-11 | 4 C G .       | has REF C, but the FASTA has T
            c      | 3 C G .       | has REF C, but the FASTA has T
            c      | 3 A N SVTYPE=DEL;SVLEN=-1 | has REF A, but the FASTA has T
            c      | 10 TGA T .    | the contig has only 11 bases
            c      | 2 ANG A .     | has REF ANG, but the FASTA has ATT
            """)
    void aWrongRefIsFoundAtEitherEndOfARange(String region, String record, String message) {
        assertThatThrownBy(() -> build(BASES, record).addRegions(region).text()).hasMessageContaining(message);
    }

    @Test
    void aLongRefIsComparedAndShownFromNearItsFirstDifference() {
        String bases = "GATTCAGCATGCCGTA".repeat(6);
        String right = bases.substring(1, 80);
        String withN = right.substring(0, 50) + "N" + right.substring(51);
        assertThat(haplotype(build(bases, "2 " + right + " A . + 2 " + withN + " A .")))
                .isEqualTo("GA" + bases.substring(80));

        String wrong = right.substring(0, 50) + "C" + right.substring(51);
        assertThatThrownBy(() -> build(bases, "2 " + wrong + " A .").text())
                .hasMessageContaining("REF ..." + wrong.substring(35, 65) + "..., but the FASTA has ..."
                        + right.substring(35, 65) + "...");
    }

    @Test
    void anEmptyLastAltIsRefusedAndNotDropped() {
        assertThatThrownBy(() -> build(BASES, "2 A C, .").text()).hasMessageContaining("ALT '' is not an allele");
    }
}
