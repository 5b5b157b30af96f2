package lcpan.graph.internal.tools.verify;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import lcpan.core.ProgressListener;
import lcpan.core.internal.concurrent.Workers;
import lcpan.core.internal.io.input.Input;
import lcpan.graph.internal.settings.SampleChoice;
import lcpan.graph.internal.settings.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SampleCheckTest {
    private static final String FASTA = ">c\nGATTACACCTGAAAGTC\n";
    private static final String HEADER = "#CHROM POS ID REF ALT QUAL FILTER INFO FORMAT s\n";

    /** Haplotype 1 has a substitution and an inversion. Haplotype 2 has a deletion and an insertion. */
    private static final String VCF = HEADER + """
            c 5 . A G . . . GT 1|0
            c 5 . ACA A . . . GT 0|1
            c 7 . A ATT . . . GT 0|1
            c 7 . A <INV> . . END=10 GT 1|0
            """;

    private static final String FIRST = "GATTGCAAGGGAAAGTC";
    private static final String SECOND = "GATTATTCCTGAAAGTC";

    private Verifier.Rules rules = new Verifier.Rules("", false, false, true);
    private SampleChoice samples = SampleChoice.ALL;
    private final List<String> regions = new ArrayList<>();

    private static Input input(String name, String text) {
        return Input.of(name, new ByteArrayInputStream(text.replace(' ', '\t').getBytes(UTF_8)));
    }

    private Findings verify(String gfa, String fasta, String vcf) {
        Settings sources = new Settings(input("r.fa", fasta))
                .with(Settings.VCFS, List.of(input("v.vcf", vcf)))
                .with(Settings.SAMPLES, samples)
                .with(Settings.REGIONS, regions);
        try (Workers workers = new Workers(3)) {
            return Verifier.find(input("g.gfa", gfa), sources, rules, workers, ProgressListener.SILENT, warning -> {});
        }
    }

    private static List<String> failures(Findings findings) {
        return Stream.of(Check.SAMPLE_PATHS, Check.SAMPLE_SPELLING)
                .flatMap(check -> findings.failures(check).stream())
                .toList();
    }

    /** A graph in which segment 1 is the first haplotype, and segment 2 the second. */
    private List<String> failuresOf(String paths) {
        return failures(verify("S 1 " + FIRST + "\nS 2 " + SECOND + "\n" + paths + "\n", FASTA, VCF));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "P s#1#c 1+ *\nP s#2#c 2+ *",
                "W s 2 c 0 17 >2\nW s 1 c * * >1",
                "P s#0#c#0 1+ *\nP s#1#c#0 2+ *",
                "S 3 GACTTTCCC\nS 4 GATTGCAA\nP s#1#c:0-17 4+,3- *\nP s#2#c[0-17] 2+ *",
                "H RS:Z:s\nW s 0 c 0 17 >2\nW s 1 c 0 17 >1\nW s 2 c 0 17 >2",
                "H RS:Z:r\nP r#0#c 1+ *\nP s#1#c 1+ *\nP s#2#c 2+ *\nP cover#1#c 2+ *\nP cover#65#c:3-9 1+ *"
            })
    void pathsPassInAnyLayoutAndUnderEachToolsNames(String paths) {
        assertThat(failuresOf(paths)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "P s#1#c 2+ *|line 4: path 's#1#c' has A as base 5, where its genotypes give G (the ALT at c:5)",
                "S 3 GATTGCAAGGGAAAGTA;P s#1#c 3+ *|has A as base 17, where its genotypes give C (the"
                        + " reference at c:17)",
                "S 3 GATTGCACCTGAAAGTC;P s#1#c 3+ *|has C as base 8, where its genotypes give A (the ALT at c:8-10)",
                "S 3 GATTG;P s#1#c 3+ *|spells 5 bases, not 17",
                "P s#1#c 1+,1+ *|spells 34 bases, not 17",
                "P s#1#c  *|spells 0 bases, not 17",
                "P s#1#c 9+ *|names a segment that does not exist",
                "W s 1 c 0 16 >1|its start and end are 16 apart",
                "H|haplotype 1 of 's' has no path on c:1-17",
                "P s#1#c 1+ *;W s 1 c 0 17 >1|line 5: path 's#1#c' is a second path of its haplotype on"
                        + " c:1-17, after line 4",
                "P s#1#c 1+ *;P s#3#c 1+ *|path 's#3#c' is of a haplotype that has no calls there",
                "P s#1#c 1+ *;P s#1#d 1+ *|path 's#1#d' is on no contig of the FASTA",
                "P s#1#c 1+ *;P t#1#c 1+ *|path 't#1#c' is of a sample that no VCF has"
            })
    void eachFaultOfAPathIsOneFailure(String lines, String failure) {
        assertThat(failuresOf("P s#2#c 2+ *\n" + lines.replace(';', '\n')))
                .singleElement()
                .asString()
                .contains(failure);
    }

    @Test
    void pathsOfSamplesThatWereNotAskedForAreLeftAlone() {
        rules = new Verifier.Rules("", false, false, false);
        samples = SampleChoice.only(List.of("s"));
        assertThat(failuresOf("P s#1#c 1+ *\nP s#2#c 2+ *\nP t#1#c 1+ *")).isEmpty();
    }

    @Test
    void aContigWithAPanSnNameGoesByItsLastField() {
        String gfa = "H RS:Z:x\nS 1 AC\nS 2 AG\nP x#0#c 1+ *\nP s#1#c 2+ *\n";
        Findings findings = verify(
                gfa + "P other#0#c 1+ *\n",
                ">other#0#c\nAC\n>hg38#0#c\nAC\n",
                HEADER + "hg38#0#c 2 . C G . . . GT 1\n");
        assertThat(findings.failed()).isZero();
        assertThat(findings.checked(Check.SAMPLE_SPELLING)).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "P s#1#c:8-9 3+ *\nP s#1#c:1-2 1+ *\nP s#1#c:4-5 2+ *",
                "W s 1 c 9 11 >3\nW s 1 c 7 9 >2\nW s 1 c 0 7 >1",
                "W s 1 c 0 7 >1\nW s 1 c 3 5 >2\nW s 1 c 7 9 >3"
            })
    void eachRunHasItsOwnPathEvenWhereAnInsertionMovesTheNextStart(String paths) {
        rules = new Verifier.Rules("", true, false, true);
        String gfa = "S 1 ATTTTTC\nS 2 GT\nS 3 CA\n" + paths + "\n";
        Findings findings = verify(gfa, ">c\nACNGTNNCA\n", HEADER + "c 1 . A ATTTTT . . . GT 1\n");
        assertThat(failures(findings)).isEmpty();
        assertThat(findings.checked(Check.SAMPLE_SPELLING)).isEqualTo(3);
    }

    @Test
    void aCallInsideTheSameHaplotypesBubbleIsNotAppliedAgain() {
        // The bubble and its child write one inserted A at different places of a repeat.
        String vcf = HEADER + "c 11 . GAAA GAAAA . . LV=0 GT 1|0\nc 14 . A AA . . LV=1 GT 1|1\n";
        String gfa = "S 1 GATTACACCTGAAAAGTC\nS 2 GATTACACCTGAAAAAGTC\nP s#2#c 1+ *\n";
        assertThat(failures(verify(gfa + "P s#1#c 1+ *\n", FASTA, vcf))).isEmpty();
        assertThat(failures(verify(gfa + "P s#1#c 2+ *\n", FASTA, vcf)))
                .singleElement()
                .asString()
                .contains("spells 19 bases, not 18");
    }

    @Test
    void aSampleWhoseCallsAreAllMissingMustHaveNoPath() {
        String vcf = HEADER + "c 5 . A G . . . GT ./.\n";
        assertThat(failures(verify("S 1 A\n", FASTA, vcf))).isEmpty();
        assertThat(failures(verify("S 1 A\nP s#1#c 1+ *\n", FASTA, vcf)))
                .singleElement()
                .asString()
                .contains("no calls");
    }

    @Test
    void pathsOutsideTheRegionsAreLeftAlone() {
        regions.add("c:9-17");
        String gfa = "S 1 GATTACACGG\nS 2 CTGAAAGTA\nW s 1 c 0 10 >1\nW s 1 c 10 19 >2\nW s 1 d 0 9 >2\n";
        Findings findings = verify(gfa, FASTA + ">d\nAC\n", HEADER + "c 17 . C A . . . GT 1\n");
        assertThat(failures(findings)).isEmpty();
        assertThat(findings.checked(Check.SAMPLE_SPELLING)).isEqualTo(1);
    }

    @Test
    void aPathOfManyChunksIsComparedToItsLastBase() {
        int steps = 1_000_000;
        String gfa = "S 1 A\nS 2 C\nP s#1#c " + "1+,".repeat(steps - 1) + "2+ *\nP s#2#c " + "1+,".repeat(steps - 1)
                + "2+ *\n";
        Findings findings =
                verify(gfa, ">c\n" + "A".repeat(steps) + "\n", HEADER + "c " + steps + " . A C . . . GT 1|0\n");
        assertThat(failures(findings)).singleElement().asString().contains("'s#2#c' has C as base 1,000,000");
    }
}
