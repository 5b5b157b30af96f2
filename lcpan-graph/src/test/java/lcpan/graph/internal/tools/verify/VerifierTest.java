package lcpan.graph.internal.tools.verify;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import lcpan.core.ProgressListener;
import lcpan.core.internal.concurrent.Workers;
import lcpan.core.internal.io.input.Input;
import lcpan.core.internal.io.text.Warnings;
import lcpan.graph.internal.settings.Settings;
import lcpan.testing.RandomDna;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class VerifierTest {
    private static final String FASTA = ">c\nGATTACACCTGAAAGTC\n";

    /** A substitution, an adjacent deletion, an insertion after that, and an inversion after that. */
    private static final String VCF = """
            c 5 . A G . . .
            c 5 . ACA A . . .
            c 7 . A ATT . . .
            c 7 . A <INV> . . END=10
            """;

    private static final String GRAPH = """
            H VN:Z:1.0
            S 1 GATT
            S 2 A
            S 3 G
            S 4 CA
            S 5 TT
            S 6 CCT
            S 7 GAAAGTC
            L 1 + 2 + 0M
            L 1 + 3 + 0M
            L 2 + 4 + 0M
            L 3 + 4 + 0M
            L 2 + 5 + 0M
            L 3 + 5 + 0M
            L 4 + 5 + 0M
            L 2 + 6 + 0M
            L 3 + 6 + 0M
            L 4 + 6 + 0M
            L 5 + 6 + 0M
            L 2 + 6 - 0M
            L 4 + 6 - 0M
            L 5 + 6 - 0M
            L 6 + 7 + 0M
            L 6 - 7 + 0M
            P c 1+,2+,4+,6+,7+ *
            W s 1 c 0 17 >1>3>4<6>7
            """;

    private static final Verifier.Rules RULES = new Verifier.Rules("", false, true, false);

    private static Input input(String name, String text) {
        return Input.of(
                name,
                new ByteArrayInputStream(
                        text.replace(' ', '\t').replace('~', ' ').getBytes(UTF_8)));
    }

    private static Findings verify(String gfa, String fasta, String vcf, Verifier.Rules rules) {
        Settings sources = new Settings(input("r.fa", fasta));
        if (!vcf.isEmpty()) {
            sources = sources.with(Settings.VCFS, List.of(input("v.vcf", vcf)));
        }
        try (Workers workers = new Workers(3)) {
            return Verifier.find(input("g.gfa", gfa), sources, rules, workers, ProgressListener.SILENT, warning -> {});
        }
    }

    private static List<String> failures(Findings findings) {
        return Stream.of(Check.values())
                .flatMap(check -> findings.failures(check).stream())
                .toList();
    }

    @Test
    void aRightGraphPassesWithEverythingCounted() {
        Findings findings = verify(GRAPH, FASTA, VCF, RULES);

        assertThat(failures(findings)).isEmpty();
        assertThat(Stream.of(Check.values()).map(findings::checked))
                .containsExactly(7L, 7L, 16L, 16L, 16L, 10L, 8L, 0L, 1L, 1L, 4L, 4L, 2L, 0L, 0L, 1L);
    }

    static Stream<Arguments> damages() {
        String path = "P c 1+,2+,4+,6+,7+ *";
        return Stream.of(
                arguments("S 5 TT", "S 5 TT\nS 5 TT", Check.SEGMENT_NAMES, "line 7: segment '5' is defined again"),
                arguments("S 5 TT", "S 5 T!", Check.SEQUENCES, "line 6: segment '5' has '!' as base 2"),
                arguments("S 5 TT", "S 5 *", Check.SEQUENCES, "has '*'"),
                arguments("S 5 TT\n", "", Check.LINK_ENDS, "line 12: there is no segment '5'"),
                arguments("L 6 + 7 + 0M", "L 6 + 7 + 1M", Check.LINK_OVERLAPS, "line 23: the overlap is '1M'"),
                arguments(path, "L 1 + 2 + 0M\n" + path, Check.LINK_REPEATS, "line 25: an earlier line"),
                arguments(path, "L 7 - 6 + 0M\n" + path, Check.LINK_REPEATS, "line 25: an earlier line"),
                arguments(path, "L 7 + 7 - *\nL 7 + 7 - *\n" + path, Check.LINK_REPEATS, "line 26"),
                arguments("7+ *", "7+ 0M,10M,0M,0M", Check.PATH_OVERLAPS, "line 25: path 'c' has the overlap '10M'"),
                arguments(">3>4", ">8>4", Check.STEP_SEGMENTS, "line 26: path 's#1#c' names '8'"),
                arguments(">3>4", ">3<4", Check.STEP_LINKS, "goes from '3+' to '4-' with no link"),
                arguments("L 1 + 2 + 0M\n", "", Check.STEP_LINKS, "path 'c' goes from '1+' to '2+'"),
                arguments("S 4 CA", "S 4 CA SN:Z:c SO:i:6 SR:i:0", Check.RANK_ZERO, "is CA, but c:7-8 is AC"),
                arguments("S 4 CA", "S 4 CA SN:Z:d SO:i:5 SR:i:0", Check.RANK_ZERO, "name no place"),
                arguments(path, "", Check.COVERAGE, "no reference path covers c:1-17"),
                arguments(path, "P c:1-10 1+,2+,4+,6+ *", Check.COVERAGE, "no reference path covers c:1-17 whole"),
                arguments(
                        "S 7 GAAAGTC", "S 7 GAAAGTT", Check.SPELLING, "has T at c:17 (step 5), where the FASTA has C"),
                arguments("S 1 GATT", "S 1 GNTT", Check.SPELLING, "has N at c:2"),
                arguments(path, "P c 1+,3+,4+,6+,7+ *", Check.SPELLING, "has G at c:5"),
                arguments(path, "P c 1+,2+,4+,6+ *", Check.SPELLING, "spells 10 bases, not 17"),
                arguments("S 7 GAAAGTC", "S 7 GAAAGTCA", Check.SPELLING, "spells 18 bases, not 17"),
                arguments(path, "P c:1-18 1+,2+,4+,6+,7+ *", Check.SPELLING, "does not lie within c:1-17"),
                arguments("S 3 G", "S 3 C", Check.ALLELES, "no walk spells G in place of c:5"),
                arguments("L 1 + 3 + 0M\n", "", Check.ALLELES, "G in place of c:5"),
                arguments("L 2 + 6 + 0M\n", "", Check.ALLELES, "the deletion of c:6-7"),
                arguments("S 5 TT", "S 5 TTT", Check.ALLELES, "the insertion of TT before c:8"),
                arguments("L 6 - 7 + 0M\n", "", Check.ALLELES, "the inversion of c:8-10"),
                arguments("L 3 + 6 + 0M\n", "", Check.PAIRS, "G in place of c:5 and then the deletion of c:6-7"),
                arguments("L 2 + 5 + 0M\n", "", Check.PAIRS, "the deletion of c:6-7 and then the insertion"),
                arguments("L 2 + 6 - 0M\n", "", Check.PAIRS, "the deletion of c:6-7 and then the inversion"),
                arguments("L 5 + 6 - 0M\n", "", Check.PAIRS, "before c:8 and then the inversion"));
    }

    @ParameterizedTest
    @MethodSource
    void damages(String sound, String damaged, Check check, String failure) {
        assertThat(GRAPH).contains(sound);

        Findings findings = verify(GRAPH.replace(sound, damaged), FASTA, VCF, RULES);

        assertThat(findings.failed(check)).isPositive();
        assertThat(findings.failures(check).get(0)).contains(failure);
    }

    @Test
    void pairsCanBeLeftOut() {
        Findings findings =
                verify(GRAPH.replace("L 3 + 6 + 0M\n", ""), FASTA, VCF, new Verifier.Rules("", false, false, false));

        assertThat(findings.failed()).isZero();
        assertThat(findings.checked(Check.PAIRS)).isZero();
    }

    static Stream<String> otherLayouts() {
        return Stream.of(
                // The deletion of one A, at the other end of its repeat.
                "S a GATTACACCTGAA\nS b A\nS c GTC\nL a + b + *\nL b + c + *\nL a + c + *\nP c a+,b+,c+ *",
                // With flanks, paths and header last, lower case, and links from the other strand.
                "W r 0 c 0 17 >x>y>z\nL y - x - 0M\nL z - y - 0M\nL w - x - 0M\nL z - w - 0M\nS z tc\nS x gat\n"
                        + "S y TACACCTGAAAG\nS w TACACCTGAAG\nH RS:Z:r",
                // Stored on the reverse strand.
                "S 1 CAGGTGTAATC\nS 2 T\nS 3 GACTT\nL 1 - 2 - 0M\nL 2 - 3 - 0M\nL 1 - 3 - 0M\nP c 1-,2-,3- *",
                // As a whole other contig.
                "S 1 GATTACACCTGAAAGTC\nS 2 GATTACACCTGAAGTC\nP c 1+ *",
                // With overlaps of zero, a tag, and vg's empty allele path.
                "S 1 GATTACACCTGAAAG\nS 2 TC\nS 3 GATTACACCTGAAGTC\nL 1 + 2 + *\nP c 1+,2+ 0M xx:i:1\nP _alt_a_1  *",
                // As a walk with no sample.
                "S 1 GATTACACCTGAAAGTC\nS 2 GATTACACCTGAAGTC\nW * 0 c 0 17 >1",
                // With two reference samples, of which the FASTA is the second.
                "H RS:Z:x~r\nS 1 GATTACACCTGAAAGTC\nS 2 GATTACACCTGAAGTC\nW x 0 c 0 16 >2\nW r 0 c 0 17 >1",
                // With a reference sample that has calls too.
                "H RS:Z:r\nS 1 GATTACACCTGAAAGTC\nS 2 GATTACACCTGAAGTC\nW r 1 c 0 16 >2\nW r 0 c 0 17 >1",
                // Placed by tags alone.
                "S s1 GATTACACCTG SN:Z:c SO:i:0 SR:i:0\nS s3 AAGTC SN:Z:c SO:i:12 SR:i:0\n"
                        + "S s2 A SN:Z:c SO:i:11 SR:i:0\nL s1 + s2 + 0M\nL s2 + s3 + 0M\nL s1 + s3 + 0M");
    }

    @ParameterizedTest
    @MethodSource("otherLayouts")
    void anAlleleIsFoundHoweverItIsLaidOutAndNoOtherIs(String gfa) {
        Findings findings = verify(gfa, FASTA, "c 11 . GA G . . .\nc 11 . GAA G . . .\n", RULES);

        assertThat(findings.checked(Check.ALLELES)).isEqualTo(2);
        assertThat(failures(findings)).containsExactly("no walk spells the deletion of c:12-13");
    }

    @Test
    void runsOfNMayBeMissingOnlyIfThatIsAsked() {
        String gfa = "S 1 AC\nS 2 GT\nP c:1-2 1+ *\nP c:5-6 2+ *\n";
        Verifier.Rules masked = new Verifier.Rules("", true, true, false);

        assertThat(verify(gfa, ">c\nACNNGT\n", "", masked).failed()).isZero();
        assertThat(verify(gfa, ">c\nACNNGT\n", "", RULES).failed(Check.COVERAGE))
                .isEqualTo(1);
        assertThat(failures(verify(gfa, ">c\nACNNGTNA\n", "", masked)))
                .singleElement()
                .asString()
                .contains("c:8");
    }

    @Test
    void allelesWithoutAReferencePathAreCountedAsUnplaced() {
        Findings findings = verify("H VN:Z:1.0\n", FASTA, VCF, RULES);

        assertThat(findings.failed()).isEqualTo(1);
        assertThat(findings.unplacedAlleles()).isEqualTo(4);
    }

    @Test
    void everyStepOfAPathOfManyChunksIsChecked() {
        int steps = 1_000_000;
        String gfa = "S 1 A\nP c " + "1+,".repeat(steps - 1) + "1+ *\n";
        String fasta = ">c\n" + "A".repeat(steps) + "\n";

        Findings unlinked = verify(gfa, fasta, "", RULES);

        assertThat(unlinked.failed()).isEqualTo(steps - 1);
        assertThat(unlinked.failures(Check.STEP_LINKS)).hasSize(Findings.KEPT);
        assertThat(verify(gfa + "L 1 + 1 + 0M\n", fasta, "", RULES).failed()).isZero();
    }

    @Test
    void segmentsOfMoreThanAMegabaseAreSpelled() {
        String bases = RandomDna.uniform(new Random(1), 3_000_000);
        String gfa = "S 1 A\nS 2 " + bases + "\nS 3 C\nL 1 + 2 + 0M\nL 2 + 3 + 0M\nP c 1+,2+,3+ *\n";

        assertThat(verify(gfa, ">c\nA" + bases + "C\n", "", RULES).failed()).isZero();
    }

    @ParameterizedTest
    @CsvSource({"c:1-2, c:5-6", "c:0-2, c:4-6", "c[0-2], c[4-6]", "c[0], c[4]", "r#0#c[0-2], r#0#c#4"})
    void eachToolsRangeNamesAreRead(String first, String second) {
        String gfa = "S 1 AC\nS 2 GT\nP " + first + " 1+ *\nP " + second + " 2+ *\n";
        Verifier.Rules masked = new Verifier.Rules("r", true, true, false);
        assertThat(failures(verify(gfa, ">c\nACNNGT\n", "", masked))).isEmpty();
        assertThat(failures(verify(gfa, ">c\nACNNGA\n", "", masked)))
                .singleElement()
                .asString()
                .contains("has T at c:6");
    }

    @Test
    void aReferenceSampleThatSpellsNothingRightIsReportedAndNotDropped() {
        Findings findings = verify("H RS:Z:x~y~r\nS 1 AC\nW r 0 c 0 2 >1\nW y 0 c 0 2 >1\n", ">c\nAG\n", "", RULES);
        assertThat(failures(findings)).singleElement().asString().startsWith("line 4: the path of c:1-2 has C");
    }

    @Test
    void anOverlapIsFoundWhereverALongLineIsCut() {
        int steps = 700_000;
        String start = "S 1 A\nL 1 + 1 + 0M\nP c 1+ *\nP p " + "1+,".repeat(steps) + "1+ ";
        assertThat(verify(start + "0M,".repeat(steps) + "7M\n", ">c\nA\n", "", RULES)
                        .failed(Check.PATH_OVERLAPS))
                .isEqualTo(1);
        // Jumps have lengths too. Nearly every place to cut these is inside a number.
        String jumps = "1111111111111111J,".repeat(steps / 2) + "0M xx:Z:" + "1".repeat(3_000_000);
        assertThat(failures(verify(start + jumps + "\n", ">c\nA\n", "", RULES))).isEmpty();
    }

    @Test
    void linesThatArePassedOverGetAWarning() {
        List<String> warnings = new ArrayList<>();
        Verifier.find(
                input("g.gfa", GRAPH + "Z s 2 c 0 17 >q\n"),
                new Settings(input("r.fa", FASTA)),
                RULES,
                Workers.NONE,
                ProgressListener.SILENT,
                Warnings.to(warnings::add));
        assertThat(warnings).singleElement().asString().contains("1 line of type 'Z', the first at line 27");
    }
}
