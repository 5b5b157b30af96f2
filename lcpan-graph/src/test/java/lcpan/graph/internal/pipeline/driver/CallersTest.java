package lcpan.graph.internal.pipeline.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import lcpan.graph.SkipReason;
import lcpan.graph.internal.settings.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Records as variant callers write them, each with the haplotype or the warning that it must give. */
class CallersTest {
    private static final String FASTA = ">c\nGATTCAGCAGCAGTTAC\n";

    /** Records are separated by " + ". Each calls its last ALT. */
    private static TestBuild build(String fasta, String version, String records) {
        String[] called = Stream.of(records.split(" \\+ "))
                .map(record -> record + " " + record.split(" ")[3].split(",").length)
                .toArray(String[]::new);
        TestBuild build = TestBuild.of(fasta, TestBuild.cohort("s", called).replace("v4.2", "v" + version))
                .allSamples();
        build.set(Settings.BREAKENDS, true);
        return build;
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "4.2 | c 2 N CCC SVTYPE=INS;SVLEN=3                 | GA CCC TTCAGCAGCAGTTAC",
                "4.2 | c 2 N CCC SVTYPE=INS                         | GA CCC TTCAGCAGCAGTTAC",
                "4.2 | c 2 N ACC SVTYPE=INS;SVLEN=2                 | GA CC TTCAGCAGCAGTTAC",
                "4.2 | c 2 N NCC SVTYPE=INS;SVLEN=3                 | GA CC TTCAGCAGCAGTTAC",
                "4.2 | c 2 N CCC .                                  | G CCC TTCAGCAGCAGTTAC",
                "4.2 | c 2 ATT N SVTYPE=DEL;SVLEN=-3                | G CAGCAGCAGTTAC",
                "4.2 | c 1 ATT N SVTYPE=DEL;SVLEN=-3                | G CAGCAGCAGTTAC",
                "4.2 | c 2 ATT N SVTYPE=DEL;SVLEN=-2                | GA CAGCAGCAGTTAC",
                "4.2 | c 2 NTT N SVTYPE=DEL                         | GA CAGCAGCAGTTAC",
                "4.2 | c 2 ATT N .                                  | G N CAGCAGCAGTTAC",
                "4.2 | c 2 A <INS> SEQ=.;SVINSSEQ=GG                | GA GG TTCAGCAGCAGTTAC",
                "4.2 | c 2 A <INS> END=4;SVLEN=1;SVINSSEQ=GGG       | GA GGG CAGCAGCAGTTAC",
                "4.2 | c 2 A <INS> END=5;SVLEN=3;SVINSSEQ=GGG       | GA GGG TTCAGCAGCAGTTAC",
                "4.4 | c 2 A <CNV:TR> END=3;SVLEN=1;RUS=CG;RUC=2    | GA CGCG TTCAGCAGCAGTTAC",
                "4.4 | c 4 T <CNV:TR>,<CNV:TR> SVLEN=9,9;RN=.,1;RUS=CT;RUC=2 | GATT CTCT TTAC",
                "4.2 | c 2 A <INS>,<INS> SEQ=CC,GG                  | GA GG TTCAGCAGCAGTTAC",
                "4.2 | c 2 A <DEL> END=5;SVINSSEQ=GG                | GA GG AGCAGCAGTTAC",
                "4.2 | c 2 A <DUP:TANDEM> END=5;SVINSSEQ=GG         | GA TTC GG TTC AGCAGCAGTTAC",
                "4.2 | c 2 N <DUP:SVSIZE=3:AGGREGATED> END=5        | GA TTC TTC AGCAGCAGTTAC",
                "4.2 | c 2 N <INV:SVSIZE=3:AGGREGATED> END=5        | GA GAA AGCAGCAGTTAC",
                "4.2 | c 2 A <CN2>,<CN3> END=5                      | GA TTC TTC TTC AGCAGCAGTTAC",
                "4.4 | c 2 A <CNV>,<CNV> SVLEN=3,2;CN=1,3.0         | GA TT TT TT CAGCAGCAGTTAC",
                "4.5 | c 2 A <CNV> SVLEN=3;CN=0                     | GA AGCAGCAGTTAC",
                "4.4 | c 2 A <CNV> SVLEN=3;CN=2.5 + c 1 G T .       | T ATTCAGCAGCAGTTAC",
                "4.4 | c 2 A <DEL> END=9;SVLEN=3                    | GA AGCAGCAGTTAC",
                "4.1 | c 4 T <STR5> END=13;RU=CAG                   | GATT CAGCAGCAGCAGCAG TTAC",
                "4.1 | c 4 T <STR0> END=13;RU=CAG                   | GATT TTAC",
                "4.1 | c 4 T <STR2> END=13;RU=GCN                   | GATT GCNGCN TTAC",
                "4.4 | c 4 T <CNV:TR> SVLEN=9;RUS=CAG;RUC=1.67      | GATT CAGCA TTAC",
                "4.4 | c 4 T <CNV:TR> SVLEN=9;RUS=CAG;RUC=1;RB=4    | GATT CAGC TTAC",
                "4.4 | c 4 T A,<CNV:TR>,<CNV:TR> SVLEN=.,9,9;RUS=CAG,CT;RUC=9,2 | GATT CTCT TTAC",
                "4.4 | c 4 T <CNV:TR>,<CNV:TR> SVLEN=9,9;RN=2,2;RUS=A,C,CAG,CA;RB=1,1,6,.;RUC=.,.,.,2 |"
                        + " GATT CAGCAG CACA TTAC",
                "4.2 | c 2 A A[c:6[ . + c 6 A ]c:2]A .              | GA AGCAGCAGTTAC",
                "4.2 | c 6 A ]c:2]GGA .                             | GA GG AGCAGCAGTTAC",
                "4.2 | c 2 A AGG[c:3[ . + c 3 T ]c:2]GGT .          | GA GG TTCAGCAGCAGTTAC",
                "4.2 | c 5 C CGG[c:3[ . + c 3 T ]c:5]GGT .          | GA TTC GG TTC AGCAGCAGTTAC",
                "4.2 | c 5 C C]c:2] . + c 4 T [c:8[T .              | GA GA CAGCAGTTAC"
            })
    void aRecordGivesItsHaplotypeWithoutAWarning(String version, String records, String expected) {
        TestBuild build = build(FASTA, version, records);
        assertThat(build.graph().paths).containsEntry("s#1#c", expected.replace(" ", ""));
        assertThat(build.warnings).isEmpty();
    }

    @Test
    void aRepeatAndItsSpelledFormAreOneEdit() {
        TestBuild build = build(FASTA, "4.2", "c 4 T <STR4> END=13;RU=CAG + c 4 T TCAG .");
        assertThat(build.graph().segments).containsExactly("GATT", "CAG", "CAGCAGCAGTTAC");
    }

    @Test
    void aDeletedRefThatMatchesAtNeitherPositionIsAnError() {
        assertThatThrownBy(build(FASTA, "4.2", "c 1 TTC N SVTYPE=DEL;SVLEN=-3")::text)
                .hasMessageContaining("c:1 has REF TTC");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "A[d:6[",
                "A[cc:6[",
                "A[<c>:6[",
                "A.",
                ".[c:6[",
                "A]c:9]",
                "[c:9[A",
                "A[c:x[",
                "A[c:0[",
                "A?[c:6[",
                "[c:9",
                "A["
            })
    void aBreakendThatIsNoSimpleEventIsCounted(String alt) {
        TestBuild build = build(FASTA, "4.2", "c 2 A " + alt + " .");
        assertThat(build.graph().segments).hasSize(1);
        assertThat(build.report.alleles().skipped()).containsOnlyKeys(SkipReason.BREAKEND);
    }

    @Test
    void aContigsNameMayHoldColonsInABreakend() {
        assertThat(build(">HLA:1\nGATTACA", "4.2", "HLA:1 2 A A[HLA:1:6[ .").graph().paths)
                .containsEntry("s#1#HLA:1", "GACA");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "c 2 A <DEL> END=9;SVLEN=-3 + c 11 C <DEL> END=13;SVLEN=3 | END and SVLEN disagree in 1"
                        + " record, first at c:2",
                "c 2 C <DEL> END=5 + c 7 T <INV> END=9                    | in 2 records with no spelled"
                        + " ALT (vars.vcf, line 3: c:2 has REF C",
                "c 2 N <INS> SVLEN=300                                    | no allele was used"
            })
    void aDoubtfulFileGetsOneWarning(String records, String words) {
        TestBuild build = build(FASTA, "4.2", records);
        build.text();
        assertThat(build.warnings).singleElement().asString().contains(words);
    }

    @Test
    void breakendsAloneNameTheSettingThatBuildsThem() {
        TestBuild build = TestBuild.of(FASTA, TestBuild.vcf("c 2 A A[c:6[ ."));
        assertThat(build.graph().segments).hasSize(1);
        assertThat(build.warnings).singleElement().asString().contains("no allele", " GraphBuilder.breakends");
    }

    @Test
    void aContigOfAnotherLengthIsWarnedOfUnderAnyOfItsNames() {
        String lines = "##contig=<ID=chrc,length=249250621,assembly=b37>\n##contig=<ID=d,length=2>\n"
                + "##contig=<ID=e,length=9>\n#CHROM";
        TestBuild build =
                TestBuild.of(FASTA + ">d\nAC\n", TestBuild.vcf("c 2 A C").replace("#CHROM", lines));
        build.text();
        assertThat(build.warnings)
                .singleElement()
                .asString()
                .contains("1 contig", "'chrc' 249,250,621 bases", "FASTA 17");
    }

    @Test
    void spacesAroundFieldsAndBetweenColumnNamesDoNoHarm() {
        String clean = TestBuild.cohort("a b", "c 2 A C . 0|1 1", "c 4 T <DEL> END=7 1|0 0");
        String expected = TestBuild.of(FASTA, clean).allSamples().text();
        String names = clean.lines().toList().get(1);
        List<String> untidy = new ArrayList<>(
                List.of(clean.replace(names, names.replace("\t", "  ")), clean.replace("\tREF\tALT\t", "  REF ALT\t")));
        for (int at = clean.indexOf(names) + names.length() + 1; at < clean.length(); at++) {
            if (clean.charAt(at) <= '\n' || clean.charAt(at - 1) <= '\n') {
                untidy.add(clean.substring(0, at) + " " + clean.substring(at));
            }
        }
        assertThat(untidy)
                .allSatisfy(vcf ->
                        assertThat(TestBuild.of(FASTA, vcf).allSamples().text()).isEqualTo(expected));
    }
}
