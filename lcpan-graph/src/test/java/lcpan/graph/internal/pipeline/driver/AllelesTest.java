package lcpan.graph.internal.pipeline.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import lcpan.core.internal.io.input.Input;
import lcpan.graph.SkipReason;
import lcpan.graph.internal.pipeline.edit.AlleleTally;
import lcpan.graph.internal.settings.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AllelesTest {
    private static final String FASTA = ">c\nGATTACAGATTACA\n";

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "c 2 N <DEL> END=5                     | GACAGATTACA",
                "c 2 A <DEL:ME:ALU> SVLEN=-3           | GACAGATTACA",
                "c 2 G <CN0> SVLEN=3                   | GACAGATTACA",
                "c 2 A <DEL> CIEND=0;END=99;SVLEN=-3   | GACAGATTACA",
                "c 2 A <DEL> END=5;SVLEN=-1            | GACAGATTACA",
                "c 2 A *,<DEL> END=9;SVLEN=.,-3        | GACAGATTACA",
                "c 2 A <INS> SEQ=ccRu                  | GACCNTTTACAGATTACA",
                "c 2 A <INS:ME> SVLEN=300;SEQ=CC       | GACCTTACAGATTACA",
                "c 2 A <DUP> END=5                     | GATTATTACAGATTACA",
                "c 2 A <DUP:TANDEM> END=5              | GATTATTACAGATTACA",
                "c 2 A <CN2> SVLEN=3                   | GATTATTACAGATTACA",
                "c 2 A <INV> END=5                     | GATAACAGATTACA",
                "c 2 NTT N                             | GAACAGATTACA",
                "c 3 t y                               | GANTACAGATTACA",
                "c 3 T C,*,<NON_REF>,T                 | GACTACAGATTACA",
                "c 3 TTACA TTGCA                       | GATTGCAGATTACA",
                "c 0 N NCC                             | CCGATTACAGATTACA",
                "c 0 N <DEL> END=3                     | TACAGATTACA",
                "c 15 N CCN                            | GATTACAGATTACACC"
            })
    void anAlleleSpellsItsHaplotype(String record, String expected) {
        String alts = record.split(" ")[3];
        String call = alts.startsWith("*") ? " 2" : " 1";
        String withCall = record + (record.split(" ").length == 4 ? " ." : "") + call;
        assertThat(TestBuild.of(FASTA, TestBuild.cohort("s", withCall))
                        .allSamples()
                        .graph()
                        .paths)
                .containsEntry("s#1#c", expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "c 2 A .                  | NO_ALT",
                "c 2 A a                  | SAME_AS_REF",
                "c 2 A *                  | SPANNING_DELETION",
                "c 2 A A[c:9[             | BREAKEND",
                "c 2 A ]c:9]A             | BREAKEND",
                "c 2 A .A                 | BREAKEND",
                "c 2 A <NON_REF>          | UNSUPPORTED_SYMBOL",
                "c 2 A <*>                | UNSUPPORTED_SYMBOL",
                "c 2 A <CN1> END=5        | SAME_AS_REF",
                "c 2 A <CNV> SVLEN=3;CN=3 | UNSUPPORTED_SYMBOL",
                "c 2 A <STR5> END=5       | UNSUPPORTED_SYMBOL",
                "c 2 A <STR2> END=4;RU=T  | SAME_AS_REF",
                "c 2 A <STR500001> END=4;RU=TA | DUPLICATION_TOO_LONG",
                "c 2 A <CN999999999999> END=4  | DUPLICATION_TOO_LONG",
                "c 2 A <CNV:TR> SVLEN=2;RUS=.;RB=4 | UNSUPPORTED_SYMBOL",
                "c 2 A <DUP:DISPERSED> END=5   | UNSUPPORTED_SYMBOL",
                "c 2 N <DUP> END=5;DupType=copyloss | UNSUPPORTED_SYMBOL",
                "c 2 A <INS> SVINSSEQ=AC-GT    | NO_SEQUENCE",
                "c 2 A <INS> LEFT_SVINSSEQ=AC  | NO_SEQUENCE",
                "c 2 A <DEL> END=5;SVINSSEQ=A? | NO_SEQUENCE",
                "c 5 A <INV> END=4;SVLEN=-1    | NO_END",
                "c 2 A *TAC               | SPANNING_DELETION",
                "c 4294967296 N ]c:9]N    | OUTSIDE_CONTIG",
                "c 2147483647 A C         | OUTSIDE_CONTIG",
                "c 2 A <CNV> END=5        | UNSUPPORTED_SYMBOL",
                "c 2 A <DUP:INT> END=5    | UNSUPPORTED_SYMBOL",
                "c 2 A A<ctg1>            | UNSUPPORTED_SYMBOL",
                "c 2 A <INS> SVLEN=9      | NO_SEQUENCE",
                "c 2 A <INS> SEQ=.        | NO_SEQUENCE",
                "c 2 A <DEL>              | NO_END",
                "c 2 A <INV> END=2        | NO_END",
                "c 2 A <DEL> END=15       | NO_END",
                "c 2 A <DEL> SVLEN=99999999999 | NO_END",
                "c 0 N A                  | OUTSIDE_CONTIG",
                "c 99 N <INS> SEQ=A       | OUTSIDE_CONTIG",
                "c 2 G C                  | REF_MISMATCH",
                "d 2 A C                  | UNKNOWN_CONTIG"
            })
    void anAlleleThatGivesNoEditIsCountedAndListedUnderItsReason(String record, SkipReason reason) {
        TestBuild build = TestBuild.of(FASTA, TestBuild.vcf("c 1 G C,T", record));
        build.set(Settings.SKIP_MISMATCHES, true);
        build.set(Settings.KEEP_TEXT, true);
        assertThat(build.graph().segments).containsExactly("G", "C", "T", "ATTACAGATTACA");
        String[] f = record.split(" ");
        assertThat(build.report.alleles().used()).isEqualTo(2);
        assertThat(build.report.alleles().skipped())
                .containsExactly(Map.entry(reason, new AlleleTally.Skipped(1, f[0] + ":" + f[1])));
        assertThat(build.skippedList.lines().skip(1))
                .containsExactly(String.join("\t", f[0], f[1], ".", f[2], f[3], reason.key(), "vars.vcf", "4"));
    }

    @Test
    void aDuplicationIsTakenUpToOneMegabase() {
        TestBuild build = TestBuild.of(
                ">c\n" + "N".repeat(1_000_010),
                TestBuild.vcf("c 1 N <DUP> SVLEN=1000000", "c 1 N <DUP> SVLEN=1000001"));
        assertThat(String.join("", build.graph().segments)).hasSize(2_000_010);
        assertThat(build.report.alleles().skipped()).containsOnlyKeys(SkipReason.DUPLICATION_TOO_LONG);
    }

    @Test
    void anInsertionWithoutSeqTakesTheEntryNamedByItsId() {
        TestBuild build = TestBuild.of(
                FASTA, TestBuild.HEADER + "c\t2\tx;ins1\tA\t<INS>\t.\t.\t.\nc\t4\tins1\tT\t<INS>\t.\t.\tSEQ=GG\n");
        build.set(Settings.INSERTIONS, Optional.of(TestBuild.input("ins.fa", ">ins1 an Alu\nCC\nCY\n")));
        assertThat(build.graph().segments).containsExactly("GA", "CCC", "N", "TT", "GG", "ACAGATTACA");
        assertThat(build.report.ambiguousLetters()).isEqualTo(1);
    }

    @Test
    void filterIsIgnoredUnlessOnlyPassingRecordsAreWanted() {
        String vcf =
                TestBuild.HEADER + "c\t1\t.\tG\tC\t.\tPASS\t.\nc\t1\t.\tG\tT\t.\t.\t.\nc\t1\t.\tG\tA,GG\t.\tq10\t.\n";
        assertThat(TestBuild.of(FASTA, vcf).graph().segments).hasSize(6);
        TestBuild passing = TestBuild.of(FASTA, vcf).set(Settings.PASS_ONLY, true);
        assertThat(passing.graph().segments).containsExactly("G", "C", "T", "ATTACAGATTACA");
        assertThat(passing.report.alleles().skipped().get(SkipReason.FILTERED).count())
                .isEqualTo(2);
    }

    @Test
    void iupacLettersOfTheReferenceAndOfAltsAreCountedAsTheyBecomeN() {
        TestBuild build = TestBuild.of(">c\nARYNT\n", TestBuild.vcf("c 2 RY AKC", "c 5 T W"));
        assertThat(build.graph().paths).containsEntry("c", "ANNNT");
        assertThat(build.report.ambiguousLetters()).isEqualTo(4);
    }

    @Test
    void contigNamesMatchWithAndWithoutTheirPrefixOrByTheUsersMap() {
        TestBuild build = TestBuild.of(
                ">chr20\nA\n>MT\nA\n>3\nA\n>other\nA\n",
                TestBuild.vcf("20 1 A C", "chr20 1 A G", "chrM 1 A C", "NC_3 1 A T", "decoy 1 A C"));
        build.set(Settings.RENAME_CONTIGS, Optional.of(TestBuild.input("names.txt", "# from to\r\nNC_3\tchr3\r\n")));
        assertThat(build.graph().segments).containsExactly("A", "C", "G", "A", "C", "A", "T", "A");
        assertThat(build.report.aliases()).isEqualTo(Map.of("20", "chr20", "chrM", "MT", "chr3", "3"));
        assertThat(build.warnings).singleElement().asString().contains("1 record", "'decoy'");
    }

    @Test
    void aNameMeansTheOnlyPanSnReferenceThatEndsInIt(@TempDir Path folder) throws IOException {
        String fasta = ">hg#0#chr1\nA\n>hg#0#chr2\nA\n>t2t#0#chr2\nA\n>hg#0#chr3\nA\n>chr3\nA\n>s#1#chr4\nA\n";
        String vcf = TestBuild.vcf("1 1 A C", "chr1 1 A G", "chr2 1 A C", "chr3 1 A T", "chr4 1 A C");
        Input file = Input.of(Files.writeString(folder.resolve("ref.fa"), fasta));
        TestBuild whole = new TestBuild(file, TestBuild.input("vars.vcf", vcf));
        assertThat(whole.graph().segments).containsExactly("A", "C", "G", "A", "A", "A", "A", "T", "A");
        assertThat(whole.report.aliases()).isEqualTo(Map.of("1", "hg#0#chr1", "chr1", "hg#0#chr1"));
        assertThat(whole.warnings).singleElement().asString().contains("'chr2', 'chr4'");
        TestBuild range = TestBuild.of(fasta, vcf).with(b -> b.addRegions("chr1:1-1"));
        assertThat(range.graph().segments).containsExactly("A", "C", "G");
        assertThatThrownBy(TestBuild.of(fasta, vcf)::text).hasMessageContainingAll("'t2t#0#chr2'", "not a pipe");
    }

    @Test
    void aContigOfTheVeryNameWinsOverAnAlias(@TempDir Path folder) throws IOException {
        String fasta = ">20\nA\n>chr20\nA\n";
        String vcf = TestBuild.vcf("chr20 1 A C");
        Input file = Input.of(Files.writeString(folder.resolve("ref.fa"), fasta));
        assertThat(new TestBuild(file, TestBuild.input("vars.vcf", vcf)).graph().segments)
                .containsExactly("A", "A", "C");
        assertThatThrownBy(TestBuild.of(fasta, vcf)::text).hasMessageContainingAll("'20'", "'chr20'", "not a pipe");
    }
}
