package lcpan.graph;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import htsjdk.variant.variantcontext.VariantContext;
import htsjdk.variant.vcf.VCFFileReader;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import lcpan.core.LcpException;
import lcpan.graph.GenotypingCase.Change;
import lcpan.graph.GenotypingCase.Row;
import lcpan.graph.testing.Mutations;
import lcpan.graph.testing.NaiveBcf;
import lcpan.testing.RandomDna;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The output's records and header, cohorts, ploidy, regions, and bad input. */
class GenotyperTest {
    @TempDir
    Path folder;

    private GenotypingCase contig;
    private List<Change> snps;

    @BeforeEach
    void makeContig() {
        contig = new GenotypingCase(folder, RandomDna.uniform(new Random(1), 4000));
        snps = List.of(contig.snp(1000), contig.snp(2000), contig.snp(3000));
        snps.forEach(
                snp -> contig.add(snp.end(), contig.reference.substring(snp.start(), snp.end()), snp.bases(), "."));
    }

    private Path gaf(List<String> lines) {
        return contig.file(String.join("\n", lines));
    }

    @Test
    void recordsKeepTheirBytesAndOrderButAlleleCountsAndSamplesAreNew() throws IOException {
        contig.header = "";
        String site = contig.reference.charAt(1000) + "\t" + snps.get(0).bases().toLowerCase(Locale.ROOT) + ",<CNV>";
        contig.records.set(0, "elsewhere\t7\t.\tA\tC\t.\tPASS\tAN=4;FLAG");
        contig.records.add("c\t1001\trs1\t" + site + "\t1e3\tq10;s50\tAC=5,1;MAC=2;AN=10;ANN=x\tGT\t0|1");
        Path calls = folder.resolve("calls.vcf");
        contig.genotyper(contig.readsOf(snps, List.of()))
                .addAlignments("T", gaf(contig.readsOf(snps, snps)))
                .writeTo(calls);
        assertThat(Files.readAllLines(calls))
                .contains("elsewhere\t7\t.\tA\tC\t.\tPASS\tAN=0;FLAG\tGT:GQ:DP:AD:PL\t./.:.:.:.:.\t./.:.:.:.:.")
                .last()
                .asString()
                .startsWith("c\t1001\trs1\t" + site
                        + "\t1e3\tq10;s50\tAC=3,0;MAC=2;AN=4;ANN=x\tGT:GQ:DP:AD:PL\t0/1:99:30:15,15,.:")
                .endsWith(",0,255,255,255");
        try (VCFFileReader reader = new VCFFileReader(calls, false)) {
            assertThat(reader.getHeader().getContigLines()).hasSize(2);
            assertThat(reader.getHeader().getFilterLines()).hasSize(2);
            for (VariantContext record : reader) {
                assertThat(record.fullyDecode(reader.getHeader(), false).getSampleNamesOrderedByName())
                        .containsExactly("S", "T");
            }
        }
    }

    @Test
    void aBcfKeepsTheColumnsAndKeysThatABuildDoesNotRead() {
        String site = "c\t1001\trs1\t" + contig.reference.charAt(1000) + "\t"
                + snps.get(0).bases() + "\t12.5\tq10\tGENE=x";
        String vcf = """
                ##fileformat=VCFv4.2
                ##contig=<ID=c>
                ##FILTER=<ID=q10,Description="">
                ##INFO=<ID=GENE,Number=1,Type=String,Description="">
                #CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO
                """ + site + "\n";
        contig.records.subList(1, 3).clear();
        Path reads = gaf(contig.readsOf(snps.subList(0, 1), List.of()));
        GraphBuilder fromBcf = new GraphBuilder(contig.file(">c\n" + contig.reference))
                .addVcf(contig.file(new NaiveBcf(vcf).toBytes()));
        assertThat(GenotypingCase.text(new Genotyper(fromBcf).addAlignments("S", reads)))
                .contains("\n" + site + "\tGT:GQ:DP:AD:PL\t0/1:");
    }

    @Test
    void theHeaderKeepsTheInputsDefinitionsOnce() {
        String info = "##INFO=<ID=AF,Number=A,Type=Float,Description=\"Mine, ID=x\">";
        contig.header = "##fileformat=VCFv4.5\n" + info + "\n##FORMAT=<ID=LAA,Number=.,Type=Integer,Description=\"\">\n"
                + contig.header;
        contig.layout = builder -> builder.addVcf(contig.file(contig.header));
        assertThat(GenotypingCase.text(contig.genotyper(List.of("@HD"))))
                .startsWith("##fileformat=VCFv4.4\n" + info + "\n##contig=<ID=c,length=4000>\n##FORMAT=<ID=GT,")
                .doesNotContain("LAA");
        assertThat(contig.warnings).singleElement().asString().contains("no alignment could be used");
    }

    @Test
    void aColumnDependsOnItsOwnReadsAlone() {
        Change deletion = new Change(2100, 2400, "");
        contig.add(deletion);
        List<String> reads = contig.readsOf(List.of(snps.get(0), deletion), snps);
        List<Row> alone = contig.call(reads);
        Collections.shuffle(reads, new Random(1));
        contig.layout = builder -> builder.threads(3);
        List<Row> cohort = GenotypingCase.rows(new Genotyper(contig.builder())
                .addAlignments("first", gaf(contig.readsOf(snps)))
                .addAlignments("S", gaf(reads.subList(0, 99)))
                .addAlignments("S", gaf(reads.subList(99, reads.size()))));
        assertThat(cohort)
                .extracting(row -> row.columns().get(10))
                .isEqualTo(alone.stream().map(row -> row.columns().get(9)).toList());
    }

    @Test
    void theSummaryCountsEachLineAndEachCall() {
        contig.add(3500, "N", "<INS>", ".");
        List<String> reads = contig.readsOf(snps.subList(0, 2), snps.subList(1, 2));
        int used = reads.size();
        reads.addAll(List.of(
                "@HD\tVN:Z:1.0",
                "lost\t150\t*\t*\t*\t*\t*\t*\t*\t*\t*\t255",
                reads.get(0) + "\ttp:A:S",
                reads.get(1) + "\ttp:A:S",
                reads.get(0).replace("\t60\t", "\t4\t")));
        SampleSummary sample =
                contig.genotyper(reads).writeTo(OutputStream.nullOutputStream()).get(0);
        assertThat(List.of(
                        sample.usedAlignments(),
                        sample.unalignedReads(),
                        sample.secondaryAlignments(),
                        sample.lowQualityAlignments()))
                .containsExactly((long) used, 1L, 2L, 1L);
        assertThat(List.of(
                        sample.referenceCalls(),
                        sample.heterozygousCalls(),
                        sample.homozygousAltCalls(),
                        sample.missingCalls()))
                .containsOnly(1L);
        assertThat(sample.meanDepth()).isBetween(28.0, 30.0);
    }

    @Test
    void ploidyGoesByPlaceAndSex() {
        Path reads = gaf(contig.readsOf(snps, snps));
        Path table = contig.file("chrc 1500 2500 M 1\nc\t2501\t9000\t*\t0\n* * * F 3\n");
        Genotyper cohort = new Genotyper(contig.builder())
                .addAlignments("boy", reads)
                .sex("boy", "m")
                .addAlignments("girl", reads)
                .ploidyFile(table);
        assertThatThrownBy(() -> GenotypingCase.rows(cohort)).hasMessageContaining("'girl' has none");
        assertThat(GenotypingCase.rows(cohort.sex("girl", "F")))
                .extracting(row -> row.field(0, 0) + " " + row.field(1, 0))
                .containsExactly("1/1 1/1/1", "1 1/1/1", ". .");
    }

    @Test
    void regionsAndRunsBetweenGapsHaveTheirOwnIds() {
        contig.layout = builder -> builder.addRegion("c:501-1500").addRegion("c:2501-3500");
        MappedGraph graph = new MappedGraph(contig.builder());
        String haplotype = contig.haplotype(snps.subList(2, 3));
        List<String> reads =
                graph.reads(graph.walkOf("c", 500, haplotype.substring(500, 1500)), 5, MappedGraph.Style.IDS);
        reads.addAll(
                graph.reads(graph.walkOf("c", 2500, haplotype.substring(2500, 3500)), 5, MappedGraph.Style.STABLE));
        assertThat(contig.call(reads))
                .extracting(row -> row.columns().get(1) + " " + row.genotype())
                .containsExactly("1001 0/0", "3001 1/1");

        GenotypingCase gapped = new GenotypingCase(
                folder, contig.reference.substring(0, 1100) + "N".repeat(1800) + contig.reference.substring(2900));
        gapped.records.addAll(contig.records);
        gapped.layout = builder -> builder.skipMasked(true);
        graph = new MappedGraph(gapped.builder());
        reads = graph.reads(graph.walkOf("c", 0, haplotype.substring(0, 1100)), 5, MappedGraph.Style.IDS);
        reads.addAll(graph.reads(graph.walkOf("c", 2900, haplotype.substring(2900)), 5, MappedGraph.Style.IDS));
        assertThat(gapped.genotypes(reads)).containsExactly("0/0", "./.", "1/1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            >99999       | 500  | 0   | cs:Z::150 | there is no segment 99999
            >0           | 500  | 0   | cs:Z::150 | there is no segment 0
            >s1          | 500  | 0   | cs:Z::150 | there is no segment 's1'
            >1>2         | 999  | 0   | cs:Z::150 | its segments have 1,000 bases
            >1>3         | 501  | 0   | cs:Z::150 | no link joins the segments 1 and 3
            >1<2         | 1000 | 0   | cs:Z::150 | no link joins the segments 1 and 2
            >2>1         | 1000 | 0   | cs:Z::150 | no link joins the segments 2 and 1
            >3>4         | 2    | 0   | cs:Z::2   | no link joins the segments 3 and 4
            >c:0-499     | 499  | 0   | cs:Z::150 | does not start and end where segments do
            >c_9_1:0-1   | 1    | 0   | cs:Z::1   | no bases 0-1 of 'c_9_1'
            c            | 4001 | 0   | cs:Z::150 | that sequence has 4,000
            >1           | 500  | 400 | cs:Z::150 | ends past its path
            >1           | 500  | x   | cs:Z::150 | the path start in column 8
            >1           | 500  | 0   | cs:Z::9*a | the tag 'cs:Z::9*a' cannot be read
            >1           | 500  | 0   | cg:Z:15   | the tag 'cg:Z:15' cannot be read
            """)
    void aLineThatDoesNotFitIsRefusedAndTheOldOutputStays(
            String path, String length, String start, String tag, String cause) {
        contig.layout = builder -> builder.level(20).maxSegmentLength(500);
        Path old = contig.file("old");
        String line =
                String.join("\t", "r", "150", "0", "150", "+", path, length, start, "150", "150", "150", "60", tag);
        assertThatThrownBy(() -> contig.genotyper(List.of("@HD", "", line)).writeTo(old))
                .isInstanceOf(LcpException.class)
                .hasMessageContainingAll("line 3", cause);
        assertThat(old).hasContent("old");
    }

    @Test
    void theFirstBadLineIsReportedThoughLinesAreSplitAhead() {
        String misfit = "r\t150\t0\t150\t+\t>99999\t500\t0\t150\t150\t150\t60";
        // The last read of a block is held back, so a third line keeps the two bad ones together.
        assertThatThrownBy(() -> contig.call(List.of(misfit, "cut\t150", "@HD")))
                .hasMessageContainingAll("line 1", "there is no segment 99999");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theIdsOfAGbzAndOfAGfaAreNotMistakenForEachOther(boolean mappedToGbz) {
        contig.addSymbolic("<INV>", 1200, 1600);
        contig.layout = builder -> builder.gbz(mappedToGbz);
        List<String> reads = contig.readsOf(List.of());
        contig.layout = builder -> builder.gbz(!mappedToGbz);
        assertThatThrownBy(() -> contig.call(reads)).hasMessageContainingAll("GraphBuilder.gbz", "--named-coordinates");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            c 1 9 M             | is not CHROM, FROM, TO, SEX, PLOIDY
            c 1,000 2,000 M 1   | FROM and TO are no range
            c 1 9 M two         | PLOIDY is no whole number
            c 1 9 M 1;c 9 9 M 2 | line 2
            """)
    void aBadPloidyFileIsRefused(String lines, String cause) {
        Path reads = gaf(contig.readsOf(snps));
        Path table = contig.file(lines.replace(';', '\n'));
        Genotyper genotyper = new Genotyper(contig.builder()).addAlignments("T", reads);
        assertThatThrownBy(() -> GenotypingCase.text(genotyper.ploidyFile(table)))
                .isInstanceOf(LcpException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aDamagedGafGivesCallsOrAClearErrorAndNothingElse() {
        Change insertion = new Change(1050, 1050, RandomDna.uniform(new Random(2), 80));
        contig.add(insertion);
        contig.addSymbolic("<INV>", 1100, 1150);
        contig.layout = builder -> builder.level(3);
        MappedGraph graph = new MappedGraph(contig.builder());
        List<String> walk =
                graph.walkOf("c", 0, contig.haplotype(List.of(snps.get(0), insertion, contig.inversion(1100, 1150))));
        StringBuilder gaf =
                new StringBuilder("bare\t150\t0\t150\t-\tc\t4000\t950\t1100\t150\t150\t60\tds:Z::40-[a]c:108\n");
        for (int i = 0; i < 8; i++) {
            gaf.append(graph.read("r" + i, walk, 900 + 40 * i, 150, i % 2 == 0, MappedGraph.Style.values()[i / 6])
                            .replace("cs:Z::150", i % 3 == 0 ? "cg:Z:9I60=1X3D86=" : "cs:Z:+AC:70*AG:9-TT:68"))
                    .append('\n');
        }
        byte[] sound = gaf.toString().getBytes(UTF_8);
        GraphBuilder builder = contig.builder();
        Random random = new Random(1);
        int refused = 0;
        for (int trial = 0; trial < 600; trial++) {
            byte[] damaged = sound.clone();
            damaged[random.nextInt(sound.length)] = (byte) "0123456789<>\t:*+-".charAt(random.nextInt(17));
            try {
                Path file = contig.file(trial % 2 == 0 ? damaged : Mutations.of(sound, 0, random));
                assertThat(GenotypingCase.rows(new Genotyper(builder).addAlignments("S", file)))
                        .hasSize(5);
            } catch (LcpException e) {
                assertThat(e).hasMessageContaining("file");
                refused++;
            }
        }
        assertThat(refused).isBetween(250, 570);
    }
}
