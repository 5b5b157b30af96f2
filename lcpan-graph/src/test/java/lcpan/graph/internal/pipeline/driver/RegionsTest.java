package lcpan.graph.internal.pipeline.driver;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import htsjdk.samtools.reference.FastaSequenceIndexCreator;
import htsjdk.samtools.util.GZIIndex;
import htsjdk.tribble.index.IndexFactory;
import htsjdk.tribble.index.tabix.TabixFormat;
import htsjdk.variant.vcf.VCFCodec;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import lcpan.core.LcpException;
import lcpan.core.internal.io.input.Input;
import lcpan.graph.internal.format.gfa.write.GfaSettings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RegionsTest {
    private static final String FASTA = TestBuild.testdata("example.fa");
    private static final String VCF = TestBuild.testdata("example.vcf");

    @TempDir
    private Path folder;

    private static TestBuild in(TestBuild build, String... regions) {
        build.settings.regions.addAll(List.of(regions));
        return build;
    }

    private TestBuild indexed(boolean compressedFasta) throws IOException {
        Path fasta = Files.write(
                folder.resolve(compressedFasta ? "ref.fa.gz" : "ref.fa"),
                compressedFasta ? TestBuild.bgzip(FASTA) : FASTA.getBytes(UTF_8));
        Path vcf = Files.write(folder.resolve("vars.vcf.gz"), TestBuild.bgzip(VCF));
        if (compressedFasta) {
            GZIIndex.buildIndex(fasta).writeIndex(folder.resolve("ref.fa.gz.gzi"));
        }
        FastaSequenceIndexCreator.create(fasta, true);
        IndexFactory.createTabixIndex(vcf, new VCFCodec(), TabixFormat.VCF, null)
                .write(folder.resolve("vars.vcf.gz.tbi"));
        return new TestBuild(Input.of(fasta), Input.of(vcf));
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
    @CsvSource({"false,:1-226", "true,:227-50000", "false,:100000-110000 :110001-110900 :200000-999999", "true,''"})
    void indexesChangeNothingInTheGraph(boolean compressedFasta, String ranges) throws IOException {
        String[] regions =
                Stream.of(ranges.split(" ")).map(range -> "chr20_slice" + range).toArray(String[]::new);
        TestBuild indexed = in(indexed(compressedFasta), regions).allSamples();
        TestBuild plain = in(TestBuild.of(FASTA, VCF), regions).allSamples();
        assertThat(indexed.text()).isEqualTo(plain.text());
        assertThat(indexed.report.alleles().records())
                .isEqualTo(plain.report.alleles().records())
                .isPositive();
        assertThat(indexed.warnings).isEmpty();
    }

    @Test
    void withIndexesWhatLiesFarFromTheRegionIsNotRead() throws IOException {
        TestBuild build = in(indexed(false), "chr20_slice:1-1000");
        damage(folder.resolve("ref.fa"));
        damage(folder.resolve("vars.vcf.gz"));
        assertThat(build.text())
                .isEqualTo(in(TestBuild.of(FASTA, VCF), "chr20_slice:1-1000").text());
    }

    private static void damage(Path file) throws IOException {
        FileTime written = Files.getLastModifiedTime(file);
        byte[] bytes = Files.readAllBytes(file);
        bytes[bytes.length - 200] = '7';
        Files.setLastModifiedTime(Files.write(file, bytes), written);
    }

    @ParameterizedTest
    @CsvSource({
        "ref.fa.fai,true,older",
        "vars.vcf.gz.tbi,true,older",
        "ref.fa.fai,false,does not fit",
        "vars.vcf.gz.tbi,false,cannot be read"
    })
    void anIndexInDoubtIsPassedOverWithAWarning(String index, boolean old, String words) throws IOException {
        TestBuild build = in(indexed(false), "chr20_slice:1-1000");
        Files.writeString(folder.resolve(index), "chr20_slice\t5000\t12\t60\t61\n");
        if (old) {
            Files.setLastModifiedTime(folder.resolve(index), FileTime.fromMillis(0));
        }
        assertThat(build.text())
                .isEqualTo(in(TestBuild.of(FASTA, VCF), "chr20_slice:1-1000").text());
        assertThat(build.warnings).singleElement().asString().contains(index, words);
    }
}
