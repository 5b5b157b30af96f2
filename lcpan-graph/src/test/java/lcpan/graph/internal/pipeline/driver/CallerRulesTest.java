package lcpan.graph.internal.pipeline.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import lcpan.graph.GraphBuilder;
import lcpan.graph.SkipReason;
import lcpan.graph.internal.settings.Settings;
import lcpan.graph.internal.variants.callers.Callers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The same record means different things from different callers. Most records here change TTC, after GA. */
class CallerRulesTest {
    private static final String BASES = "GATTCAGCATG";
    private static final String FASTA = ">c\n" + BASES + "\n";

    @TempDir
    private Path folder;

    /** The header's lines are separated by " + ", and a record is "POS ID REF ALT INFO". The sample calls each. */
    private static String vcf(String header, String... records) {
        StringBuilder text = new StringBuilder("##fileformat=VCFv4.2\n");
        for (String line : header.isEmpty() ? new String[0] : header.split(" \\+ ")) {
            text.append(line.startsWith("##") ? line : "##source=" + line).append('\n');
        }
        text.append("#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO\tFORMAT\ts\n");
        for (String record : records) {
            String[] f = record.split(" ");
            text.append(String.join("\t", "c", f[0], f[1], f[2], f[3], ".", ".", f[4], "GT", "1\n"));
        }
        return text.toString();
    }

    private static TestBuild build(String... vcfs) {
        return TestBuild.of(FASTA, vcfs).allSamples();
    }

    private static String haplotype(TestBuild build) {
        return build.graph().paths.get("s#1#c");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Sniffles2_2.6.0 | Sniffles 2.3+    | 2 . N ACC SVTYPE=INS;SVLEN=2         | GA ACC TTCAGCATG
            Sniffles2_2.20  | Sniffles 2.3+    | 2 . N NCC SVTYPE=INS;SVLEN=3         | GA NCC TTCAGCATG
            Sniffles2_2.8.0 | Sniffles 2.3+    | 2 . N NCC SVTYPE=INS;SVLEN=2         | GA CC TTCAGCATG
            Sniffles2_2.3.0 | Sniffles 2.3+    | 2 . N <DEL> SVLEN=-3;END=5           | GA AGCATG
            Sniffles2_2.0.7 | Sniffles 2.0-2.2 | 3 . N ACC SVTYPE=INS;SVLEN=2;END=3   | GA ACC TTCAGCATG
            Sniffles2_2.0.7 | Sniffles 2.0-2.2 | 3 . N NCC SVTYPE=INS;SVLEN=2;END=3   | GA NCC TTCAGCATG
            Sniffles2_2.2   | Sniffles 2.0-2.2 | 1 . N CC SVTYPE=INS;SVLEN=2          | CC GATTCAGCATG
            Sniffles2_2.2   | Sniffles 2.0-2.2 | 3 . N <INS> SEQ=CC                   | GA CC TTCAGCATG
            Sniffles2_2.2   | Sniffles 2.0-2.2 | 3 . TTC N SVTYPE=DEL;SVLEN=-2;END=6  | GA AGCATG
            Sniffles2_2.2   | Sniffles 2.0-2.2 | 3 . N <DEL> SVLEN=-3;END=6           | GA AGCATG
            Sniffles2_2.2   | Sniffles 2.0-2.2 | 3 . N <INV> SVLEN=3                  | GA GAA AGCATG
            Sniffles2_2.2   | Sniffles 2.0-2.2 | 9 . N <DUP> END=12                   | GATTCAGC ATG ATG
            Sniffles        | Sniffles 1       | 3 . TTC N SVTYPE=DEL;SVLEN=-2        | GA AGCATG
            Sniffles        | Sniffles 1       | 2 . TTC N SVTYPE=DEL;SVLEN=-4        | GA AGCATG
            Sniffles        | Sniffles 1       | 2 . N <DEL> END=5;SEQ=TT             | GA AGCATG
            Graphtyper      | Graphtyper       | 2 . N <DUP:SVSIZE=3> END=5;SEQ=TAC   | GA TAC TTCAGCATG
            Graphtyper      | Graphtyper       | 2 . N <DUP:SVSIZE=3> END=5           | GA TTC TTC AGCATG
            Graphtyper      | Graphtyper       | 2 . N <DEL> END=7;SVLEN=3;SEQ=GG     | GA GG CATG
            Graphtyper      | Graphtyper       | 5 . N <INV> END=5;SVLEN=3;ORSTART=2  | GA GAA AGCATG
            Graphtyper      | Graphtyper       | 2 . N <INV> END=5;SVLEN=3            | GA GAA AGCATG
            GenerateSVCandidates 1.6.0 | Manta | 2 . A <INS> END=4;SVLEN=3;SVINSSEQ=GGG | GA GGG CAGCATG
            GenerateSVCandidates 1.6.0 | Manta | 2 . A <INS> END=2;SVLEN=3;SVINSSEQ=GGG | GA GGG TTCAGCATG
            DRAGEN_SV       | DRAGEN           | 2 . A <INS> END=4;SVLEN=3;SVINSSEQ=GGG | GA GGG CAGCATG
            '##INFO=<ID=STABLE_DEPTHS,Number=2,Type=Integer,Description="">' | INSurVeyor \
                                               | 2 . A <INS> END=4;SVLEN=3;SVINSSEQ=GGG | GA GGG CAGCATG
            '##INSurVeyorVersion=1.1.3' | INSurVeyor | 2 . A <INS> END=4;SVINSSEQ=GGG | GA GGG CAGCATG
            '"sawfish 2.2.1"' | sawfish        | 2 . A <DEL> END=5;INSSEQ=GG          | GA GG AGCATG
            '"sawfish 2.2.1"' | sawfish        | 2 . A <DUP:TANDEM> END=5;INSSEQ=G    | GA TTC G TTC AGCATG
            syri            | SyRI             | 3 . N <INV> END=5;ChrB=c;DupType=-   | GA GAA AGCATG
            syri            | SyRI             | 2 . N <DEL> END=5;ChrB=c             | GA AGCATG
            SVIM-v2.0.0     | SVIM             | 3 . N <INV> END=5                    | GA GAA AGCATG
            SVIM-asm-v1.0.3 | SVIM             | 3 . N <DUP:TANDEM> END=5;SVLEN=3     | GA TTC TTC AGCATG
            SVIM-v2.0.0     | SVIM             | 2 . N <DEL> END=5;SVLEN=-3           | GA AGCATG
            cuteSV-2.1.3    | cuteSV           | 3 . T <INV> END=6;SVLEN=3;STRAND=++  | GA GAA AGCATG
            cuteSV-1.0.13   | cuteSV           | 2 . N <DEL> END=5;SVLEN=-3           | GA AGCATG
            cuteSV-2.1.4    | cuteSV 2.1.4+    | 2 . A <INV> END=5;SVLEN=3;STRAND=++  | GA GAA AGCATG
            cuteSV-2.1.4    | cuteSV 2.1.4+    | 3 . T <INV> END=6;SVLEN=3;STRAND=--  | GA GAA AGCATG
            cuteSV-3.0.0    | cuteSV 2.1.4+    | 3 . T <DUP> END=6;SVLEN=3            | GA TTC TTC AGCATG
            '##INFO=<ID=CT,Number=1,Type=String,Description="Paired-end signature induced connection type">' | Delly \
                                               | 2 . A <DEL> END=6;SVLEN=-4;CT=3to5   | GA AGCATG
            delly           | Delly            | 3 . T <DUP> END=5;SVLEN=2;CT=5to3    | GA TTC TTC AGCATG
            delly           | Delly            | 2 . A <INV> END=5;CT=3to3            | GA GAA AGCATG
            delly           | Delly            | 3 . T <INV> END=6;CT=5to5            | GA GAA AGCATG
            delly           | Delly            | 2 . A <DEL> END=5                    | GA AGCATG
            pbsv 2.9.0      | pbsv             | 2 . A <DUP> END=5;SVLEN=3            | GA TTC TTC AGCATG
            sample-cn       | sample-cn        | 2 . A <CN0> END=5                    | GA AGCATG
            1000GenomesPhase3Pipeline | 1000 Genomes | 2 . A <CN3> END=5              | GA TTC TTC TTC AGCATG
            bcftools + syri + syri | SyRI      | 3 . N <INV> END=5                    | GA GAA AGCATG
            syri + SVIM     | SyRI and SVIM    | 3 . N <INV> END=5                    | GA GAA AGCATG
            """)
    void aHeaderTellsTheCallerInEveryFormOfFile(String header, String caller, String record, String expected)
            throws IOException {
        EveryForm built = EveryForm.build(folder, BASES, vcf(header, record), GraphBuilder::allSamples);
        assertThat(built.paths()).containsEntry("s#1#c", expected.replace(" ", ""));
        assertThat(built.summary().callers().values()).containsExactly(caller);
        assertThat(built.summary().warnings()).isEmpty();
    }

    /** The haplotypes are those by the specification, and by the caller. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sniffles2   | 2 . N CGG SVTYPE=INS;SVLEN=2                  | GA GG TTCAGCATG   | GA CGG TTCAGCATG
            sniffles2   | 2 . N AGG SVTYPE=INS;SVLEN=9                  | GA AGG TTCAGCATG  | GA AGG TTCAGCATG
            sniffles1   | 3 . TTC N SVTYPE=DEL;SVLEN=-9                 | GA AGCATG         | GA AGCATG
            sniffles2.2 | 3 Sniffles2.INS.0S0 N GG SVTYPE=INS;SVLEN=2   | GAT GG TCAGCATG   | GA GG TTCAGCATG
            Sniffles2_2.0.7 | 3 Sniffles2.DEL.0S0 N <DEL> END=6         | GAT GCATG         | GA AGCATG
            sniffles1   | 3 7 TTC N SVTYPE=DEL;SVLEN=-2;SVMETHOD=Snifflesv1.0.12 | GAT AGCATG | GA AGCATG
            graphtyper  | 2 . N <DUP> END=5;SEQ=TAC                     | GA TTC TTCAGCATG  | GA TAC TTCAGCATG
            graphtyper  | 2 . N <DEL> END=5;SEQ=GG                      | GA AGCATG         | GA GG AGCATG
            graphtyper  | 5 . N <INV> END=5;SVLEN=3;ORSTART=2           | GATTC GCT ATG     | GA GAA AGCATG
            Manta       | 2 MantaINS:1 A <INS> END=4;SVINSSEQ=GGG       | GA GGG TTCAGCATG  | GA GGG CAGCATG
            dragen      | 2 DRAGEN:INS:1 A <INS> END=4;SVINSSEQ=GGG     | GA GGG TTCAGCATG  | GA GGG CAGCATG
            insurveyor  | 2 . A <INS> END=4;SVLEN=1;SVINSSEQ=G;SPLIT_READS=3,4 | GA G TTCAGCATG | GA G CAGCATG
            syri        | 3 INV1 N <INV> END=5;ChrB=c                   | GAT GA AGCATG     | GA GAA AGCATG
            svim        | 3 svim.INV.1 N <INV> END=5                    | GAT GA AGCATG     | GA GAA AGCATG
            svim        | 3 svim_asm.INV.1 N <INV> END=5                | GAT GA AGCATG     | GA GAA AGCATG
            cutesv      | 3 cuteSV.INV.0 T <INV> END=6                  | GAT TGA GCATG     | GA GAA AGCATG
            delly       | 2 . A <DEL> END=6;CT=3to5                     | GA GCATG          | GA AGCATG
            vcf         | 2 . A <CN3> END=3                             | GA TTT TCAGCATG   | GA TTT TCAGCATG
            """)
    void aRecordWithTwoReadingsIsWarnedOfUntilItsCallerIsNamed(
            String caller, String record, String standard, String meant) throws IOException {
        String vcf = vcf("SURVIVOR", record);
        EveryForm unknown = EveryForm.build(folder, BASES, vcf, GraphBuilder::allSamples);
        assertThat(unknown.paths()).containsEntry("s#1#c", standard.replace(" ", ""));
        assertThat(unknown.summary().ambiguousRecords()).isOne();
        assertThat(unknown.summary().callers()).isEmpty();
        assertThat(unknown.summary().warnings())
                .singleElement()
                .asString()
                .contains("1 record", "calls.vcf", "GraphBuilder.caller");

        TestBuild named = build(vcf).set(Settings.CALLER, Optional.of(caller));
        assertThat(haplotype(named)).isEqualTo(meant.replace(" ", ""));
        assertThat(named.warnings).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2 . N AGG SVTYPE=INS;SVLEN=2",
                "2 . N AGG SVTYPE=INS;SVLEN=3",
                "2 . N CGG SVTYPE=INS",
                "2 . TTC N SVTYPE=DEL;END=5",
                "2 . N <DEL> END=5;SEQ=TTC",
                "2 . A <CN2>,<CN3> END=5",
                "2 . A <CN0> END=5",
                "2 . A <INS> END=4;SVLEN=1;SVINSSEQ=GGG;SPLIT_READS=3,4",
                "2 MantaDEL:1 A <DEL> END=5",
                "2 cuteSV.DEL.1 A <DEL> END=5",
                "2 svim.DEL.1 A <DEL> END=5",
                "2 . A <DEL> END=5;ChrB=c",
                "2 . A <INV> END=5;CT=3to3",
                "2 Sniffles2.INS.0S0 A AGG SVTYPE=INS;SVLEN=2"
            })
    void aRecordThatAllCallersMeanAlikeNeedsNoWarning(String record) {
        TestBuild build = build(vcf("", record));
        assertThat(haplotype(build)).isNotEqualTo(BASES);
        assertThat(build.warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Graphtyper | 2 . N <DUP> END=5;ORSTART=8
            Graphtyper | 2 . N <DUP> END=2;SVLEN=3;ORSTART=1
            Graphtyper | 2 . N <INV> END=5;ORSTART=8
            sample-cn  | 2 . A <CN3> END=5
            sample-cn  | 2 . A <CN1> END=5
            """)
    void aRecordThatDoesNotTellAHaplotypesBasesIsSkipped(String source, String record) {
        TestBuild build = build(vcf(source, record));
        assertThat(haplotype(build)).isEqualTo(BASES);
        assertThat(build.report.alleles().skipped()).containsOnlyKeys(SkipReason.UNSUPPORTED_SYMBOL);
    }

    @Test
    void aDeletedRefAwayFromPosIsSkippedForSniffles1AndAnErrorForOthers() {
        String[] records = {"1 . G T .", "2 . CAG N SVTYPE=DEL;SVLEN=-3"};
        TestBuild build = build(vcf("Sniffles", records));
        assertThat(haplotype(build)).isEqualTo("T" + BASES.substring(1));
        assertThat(build.report.alleles().skipped()).containsOnlyKeys(SkipReason.REF_MISMATCH);
        assertThat(build.warnings).singleElement().asString().contains("Sniffles 1", "c:2");
        assertThatThrownBy(build(vcf("Sniffles2_2.2", records))::text).hasMessageContaining("c:2 has REF CAG");
    }

    @Test
    void eachFileHasItsOwnCallerAndTheChosenOneIsForThoseWithNone() {
        TestBuild build = new TestBuild(
                        TestBuild.input("ref.fa", FASTA),
                        TestBuild.input("a.vcf", vcf("syri", "3 . N <INV> END=5")),
                        TestBuild.input("b.vcf", vcf("", "3 . N <INV> END=6")),
                        TestBuild.input("c.vcf", vcf("pbsv", "2 . N <INV> END=5")))
                .set(Settings.CALLER, Optional.of("cutesv"));
        assertThat(build.graph().segments).containsExactly("GA", "TTC", "AGCATG");
        assertThat(build.report.callers()).isEqualTo(Map.of("a.vcf", "SyRI", "b.vcf", "cuteSV", "c.vcf", "pbsv"));
        assertThat(build.warnings).isEmpty();
    }

    @Test
    void aChosenCallerThatEveryHeaderOverrulesIsWarnedOf() {
        TestBuild build = build(vcf("syri", "3 . N <INV> END=5")).set(Settings.CALLER, Optional.of("vcf"));
        assertThat(haplotype(build)).isEqualTo("GAGAAAGCATG");
        assertThat(build.warnings).singleElement().asString().contains("GraphBuilder.caller is not used", "SyRI");
    }

    @Test
    void snifflesWithoutAVersionDoesNotSettleARecordOfVersion2() {
        TestBuild build =
                build(vcf("", "3 Sniffles2.DEL.0S0 N <DEL> END=6")).set(Settings.CALLER, Optional.of("sniffles"));
        build.text();
        assertThat(build.warnings).singleElement().asString().contains("sniffles2.2");
    }

    @ParameterizedTest
    @CsvSource({"'p,q','.,q',0", "'p,q','q,p',1", "'p,q','r,s',1", "'p,q',.,1"})
    void eachHaplotypeHasPhaseSetsOfItsOwnInPsl(String first, String second, int joins) throws IOException {
        String vcf = TestBuild.cohort("s", "c 1 G T . 0|1:" + first, "c 2 A C . 0|1:" + second)
                .replace("\tGT\t", "\tGT:PSL\t");
        assertThat(EveryForm.build(folder, BASES, vcf, GraphBuilder::allSamples)
                        .summary()
                        .warnings())
                .hasSize(joins)
                .allMatch(text -> text.contains("1 join"));
    }

    @Test
    void aMergedFileIsInDoubtWhereItsCallersDiffer() {
        String vcf = vcf("syri + pbsv", "2 . N <INV> END=5", "6 . N <DEL> END=8");
        TestBuild merged = build(vcf);
        assertThat(haplotype(merged)).isEqualTo("GAGAAAATG");
        assertThat(merged.warnings).singleElement().asString().contains("1 record, first at c:2");

        TestBuild named = build(vcf).set(Settings.CALLER, Optional.of("syri"));
        assertThat(haplotype(named)).isEqualTo("GGAATAATG");
        assertThat(named.warnings).isEmpty();
    }

    @Test
    void aRecordInDoubtIsCountedOnceOverSeveralRanges() {
        TestBuild build = build(vcf("", "2 . A <CN3> END=5")).addRegions("c:1-2", "c:3-5", "c:6-11");
        build.text();
        assertThat(build.warnings).singleElement().asString().contains("by 1 record,");
    }

    @Test
    void anAlleleThatStartsBeforePosIsBuiltInTheRangeThatHoldsIt() {
        TestBuild build = build(vcf("Sniffles2_2.2", "3 . N GG SVTYPE=INS", "6 . N <DEL> END=8"))
                .addRegions("c:1-2", "c:3-5", "c:6-11");
        assertThat(build.graph().paths)
                .containsEntry("s#1#c:1-2", "GAGG")
                .containsEntry("s#1#c:3-5", "TTC")
                .containsEntry("s#1#c:6-11", "CATG");
        assertThat(build.report.alleles().records()).isEqualTo(2);
    }

    @Test
    void everyNameThatIsOfferedIsAnotherCallerAndOthersAreRefused() {
        assertThat(Stream.of(Callers.NAMES.split(", "))
                        .map(name -> Callers.named(name).name()))
                .doesNotHaveDuplicates();
        for (String name : List.of("lumpy", "svimmer", "vcf-merge", "")) {
            assertThatThrownBy(() ->
                            new GraphBuilder(Path.of("ref.fa")).caller(name).writeTo(OutputStream.nullOutputStream()))
                    .isInstanceOf(IllegalArgumentException.class)
                    .hasMessageContaining("must be one of cutesv");
        }
    }

    @Test
    void anInversionThatIsBuiltWithoutTheBasesAtItsJunctionIsWarnedOf() {
        TestBuild build = build(vcf("GenerateSVCandidates", "2 . A <INV> END=5;SVINSSEQ=CC"));
        assertThat(haplotype(build)).isEqualTo("GAGAAAGCATG");
        assertThat(build.warnings).singleElement().asString().contains("plain inversion", "c:2");
    }

    @ParameterizedTest
    @CsvSource({"SVLEN=-3.0,true", "SVLEN=3e0,true", "END=5.0,true", "SVLEN=-2.5,false", "SVLEN=-3e10,false"})
    void aWholeLengthMayBeWrittenAsADecimal(String info, boolean whole) {
        assertThat(haplotype(build(vcf("", "2 . A <DEL> " + info)))).isEqualTo(whole ? "GAAGCATG" : BASES);
    }

    @ParameterizedTest
    @ValueSource(strings = {"I D", "D I", "N I,D", "A D,I", "I I"})
    void anArraysIndelIsSkippedAndTheOtherRecordsAreUsed(String alleles) {
        TestBuild build = build(vcf("", "1 . G T .", "2 . " + alleles + " ."));
        assertThat(haplotype(build)).isEqualTo("T" + BASES.substring(1));
        assertThat(build.report.alleles().skipped()).containsOnlyKeys(SkipReason.UNSUPPORTED_SYMBOL);
        assertThat(build.warnings).isEmpty();
    }

    @Test
    void aLoneDIsStillAnAmbiguousBase() {
        assertThat(haplotype(build(vcf("", "2 . A D .")))).isEqualTo("GNTTCAGCATG");
    }
}
