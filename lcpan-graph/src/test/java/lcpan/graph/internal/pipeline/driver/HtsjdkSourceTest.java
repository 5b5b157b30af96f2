package lcpan.graph.internal.pipeline.driver;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import htsjdk.variant.variantcontext.VariantContext;
import htsjdk.variant.variantcontext.VariantContextBuilder;
import htsjdk.variant.vcf.VCFFileReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import lcpan.core.LcpException;
import lcpan.graph.GraphBuilder;
import lcpan.graph.GraphSummary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HtsjdkSourceTest {
    /** htsjdk refuses an ALT that repeats another, or REF. */
    private static boolean isAccepted(CrowdedContig.Site site) {
        return !site.alts().contains(site.ref())
                && Set.copyOf(site.alts()).size() == site.alts().size();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void theScannerAndHtsjdkGiveTheSameGraphPathsAndCounts(int seed) {
        Random random = new Random(seed);
        List<CrowdedContig> contigs = CrowdedContig.many(random, 60, true);
        List<String> extras = List.of("", "", ",*", ",<NON_REF>", ",<INS>", ",A[c0:1[");
        List<String> records = new ArrayList<>();
        contigs.forEach(contig -> contig.sites().stream()
                .filter(HtsjdkSourceTest::isAccepted)
                .forEach(site -> records.add(String.join(
                        " ",
                        contig.name(),
                        Integer.toString(site.pos()),
                        site.ref(),
                        String.join(",", site.alts()) + extras.get(random.nextInt(extras.size())),
                        "DP=3;" + (site.info().equals(".") ? "SEQ=GATTACA" : site.info()),
                        random.nextInt(2) + "|" + random.nextInt(site.alts().size() + 1),
                        List.of(".", "./.", "1/1", "1", ".|1").get(random.nextInt(5))))));
        String vcf = TestBuild.cohort("z a", records.toArray(String[]::new))
                .replaceAll("(?m)^(c\\d*3\t.*)\t\\.\tDP", "$1\tq10\tDP");
        TestBuild scanner = TestBuild.of(CrowdedContig.fasta(contigs), vcf).allSamples();
        TestBuild htsjdk = TestBuild.of(CrowdedContig.fasta(contigs), vcf).allSamples();
        htsjdk.settings.useHtsjdk = true;
        for (TestBuild build : List.of(scanner, htsjdk)) {
            build.settings.passOnly = seed == 2;
            build.settings.listSkipped = true;
        }
        assertThat(htsjdk.text()).isEqualTo(scanner.text());
        assertThat(htsjdk.skippedList).isEqualTo(scanner.skippedList).contains("breakend");
        assertThat(htsjdk.report.calls().missing())
                .isEqualTo(scanner.report.calls().missing())
                .isPositive();
    }

    @Test
    void whatHtsjdkRefusesIsNamedWithItsLine() {
        TestBuild build =
                TestBuild.of(">c\nACGT", TestBuild.vcf("c 1 A C", "c 2 C G,G")).with(b -> b.settings.useHtsjdk = true);
        assertThatThrownBy(build::text)
                .isInstanceOf(LcpException.class)
                .hasMessageContainingAll("line 4", "htsjdk refuses", "GraphBuilder.validateWithHtsjdk");
    }

    @Test
    void theLibraryTakesVariantContextsAndFilesAlike(@TempDir Path folder) throws IOException {
        Path fasta = TestBuild.TESTDATA.resolve("example.fa");
        Path vcf = TestBuild.TESTDATA.resolve("example.vcf");
        GraphSummary summary = new GraphBuilder(fasta).addVcf(vcf).rgfa(true).writeTo(folder.resolve("out.rgfa"));
        assertThat(List.of(summary.segments(), summary.links(), summary.usedAlleles()))
                .containsExactly(9_271L, 11_203L, 1_898L);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (VCFFileReader reader = new VCFFileReader(vcf, false)) {
            new GraphBuilder(fasta).addVariants(reader).rgfa(true).threads(2).writeTo(bytes);
        }
        assertThat(bytes.toString(UTF_8)).isEqualTo(Files.readString(folder.resolve("out.rgfa")));
    }

    @Test
    void aSymbolicVariantBuiltInCodeNeedsNoEndAttribute(@TempDir Path folder) throws IOException {
        Path fasta = Files.writeString(folder.resolve("ref.fa"), ">c\nGATTACA\n");
        VariantContext deletion = new VariantContextBuilder()
                .chr("c")
                .start(2)
                .stop(5)
                .alleles("A", "<DEL>", "*")
                .make();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        GraphSummary summary = new GraphBuilder(fasta)
                .addVariants(List.of(deletion))
                .level(6)
                .maxSegmentLength(9)
                .writeTo(bytes);
        assertThat(new ParsedGraph(bytes.toString(UTF_8)).walks()).containsExactlyInAnyOrder("GATTACA", "GACA");
        assertThat(summary.skippedAlleles()).containsExactly(Map.entry("spanning_deletion", 1L));
        assertThat(summary.warnings()).isEmpty();
    }
}
