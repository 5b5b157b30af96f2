package lcpan.graph.internal.pipeline.driver;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import htsjdk.variant.variantcontext.Allele;
import htsjdk.variant.variantcontext.Genotype;
import htsjdk.variant.variantcontext.GenotypeBuilder;
import htsjdk.variant.variantcontext.VariantContext;
import htsjdk.variant.variantcontext.VariantContextBuilder;
import htsjdk.variant.vcf.VCFFileReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import lcpan.core.LcpException;
import lcpan.core.internal.io.input.Input;
import lcpan.graph.GraphBuilder;
import lcpan.graph.GraphSummary;
import lcpan.graph.internal.settings.Settings;
import lcpan.graph.internal.variants.reader.VariantText;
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

    /** Records of every kind that htsjdk takes, for the samples z and a. Those of some contigs are filtered. */
    private static String vcfOf(List<CrowdedContig> contigs, Random random) {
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
        return TestBuild.cohort("z a", records.toArray(String[]::new))
                .replaceAll("(?m)^(c\\d*3\t.*)\t\\.\tDP", "$1\tq10\tDP");
    }

    /** The edit that htsjdk's own view of an allele gives, with no use of the scanner. Null if it gives none. */
    private static NaiveEdit editOf(VariantContext variant, Allele allele, String bases) {
        if (allele.isNoCall() || allele.isReference() || allele.equals(Allele.SPAN_DEL)) {
            return null;
        }
        if (!allele.isSymbolic()) {
            return NaiveEdit.spelled(
                    variant.getStart(), variant.getReference().getBaseString(), allele.getBaseString());
        }
        int start = variant.getStart();
        if (allele.getDisplayString().equals("<INS>")) {
            return variant.hasAttribute("SEQ")
                    ? new NaiveEdit(start, start, variant.getAttributeAsString("SEQ", ""))
                    : null;
        }
        int end = variant.hasAttribute("END")
                ? variant.getEnd()
                : start + Math.abs(variant.getAttributeAsInt("SVLEN", 0));
        return end > bases.length()
                ? null
                : switch (allele.getDisplayString()) {
                    case "<DEL>" -> new NaiveEdit(start, end, "");
                    case "<INV>" -> new NaiveEdit(start, end, null);
                    case "<DUP>" -> new NaiveEdit(start, start, bases.substring(start, end));
                    default -> null;
                };
    }

    /** What each haplotype of a sample spells, by the genotypes that htsjdk decoded. */
    private static Map<String, String> pathsOf(String sample, CrowdedContig contig, List<VariantContext> variants) {
        List<List<NaiveEdit>> called = new ArrayList<>();
        for (VariantContext variant : variants) {
            Genotype genotype = variant.getGenotype(sample);
            for (int i = 0; !genotype.isNoCall() && i < genotype.getPloidy(); i++) {
                if (called.size() == i) {
                    called.add(new ArrayList<>());
                }
                called.get(i).add(editOf(variant, genotype.getAllele(i), contig.bases()));
            }
        }
        Map<String, String> paths = new HashMap<>();
        for (int i = 0; i < called.size(); i++) {
            paths.put(
                    sample + "#" + (i + 1) + "#" + contig.name(),
                    NaiveEdit.apply(contig.bases(), HaplotypesTest.firstWins(called.get(i))));
        }
        paths.values().removeIf(String::isEmpty);
        return paths;
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void theScannerFindsTheAllelesAndGenotypesThatHtsjdkDecodes(int seed, @TempDir Path folder) throws IOException {
        Random random = new Random(seed);
        List<CrowdedContig> contigs = CrowdedContig.many(random, 60, true);
        String vcf = vcfOf(contigs, random);
        TestBuild scanner = TestBuild.of(CrowdedContig.fasta(contigs), vcf).allSamples();
        scanner.set(Settings.PASS_ONLY, seed == 2);
        List<VariantContext> variants;
        try (VCFFileReader reader = new VCFFileReader(Files.writeString(folder.resolve("vars.vcf"), vcf), false)) {
            variants = reader.iterator().toList();
        }
        NaiveGraph graph = new NaiveGraph(scanner.layoutSettings, false);
        Map<String, String> paths = new HashMap<>();
        for (CrowdedContig contig : contigs) {
            List<VariantContext> own = variants.stream()
                    .filter(variant -> variant.getContig().equals(contig.name()))
                    .filter(variant -> !scanner.settings.get(Settings.PASS_ONLY) || variant.isNotFiltered())
                    .toList();
            graph.addContig(
                    contig.name(),
                    contig.bases(),
                    own.stream()
                            .flatMap(variant -> variant.getAlternateAlleles().stream()
                                    .map(alt -> editOf(variant, alt, contig.bases())))
                            .filter(Objects::nonNull)
                            .distinct()
                            .toList());
            paths.put(contig.name(), contig.bases());
            paths.putAll(pathsOf("z", contig, own));
            paths.putAll(pathsOf("a", contig, own));
        }
        String text = scanner.text();
        assertThat(text.lines().filter(line -> !line.contains("#")).sorted()).containsExactlyElementsOf(graph.lines);
        assertThat(new ParsedGraph(text).paths).isEqualTo(paths);
        assertThat(scanner.report.alleles().alleles())
                .isEqualTo(variants.stream()
                        .mapToLong(variant -> variant.getAlternateAlleles().size())
                        .sum());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void htsjdkAsTheParserChangesNoGraphPathOrCount(int seed) {
        Random random = new Random(seed);
        List<CrowdedContig> contigs = CrowdedContig.many(random, 60, true);
        String vcf = vcfOf(contigs, random);
        TestBuild scanner = TestBuild.of(CrowdedContig.fasta(contigs), vcf).allSamples();
        TestBuild htsjdk = TestBuild.of(CrowdedContig.fasta(contigs), vcf).allSamples();
        htsjdk.set(Settings.VALIDATE_WITH_HTSJDK, true);
        for (TestBuild build : List.of(scanner, htsjdk)) {
            build.set(Settings.PASS_ONLY, seed == 2);
            build.set(Settings.KEEP_TEXT, true);
        }
        assertThat(htsjdk.text()).isEqualTo(scanner.text());
        assertThat(htsjdk.skippedList).isEqualTo(scanner.skippedList).contains("breakend");
        assertThat(htsjdk.report.calls().missing())
                .isEqualTo(scanner.report.calls().missing())
                .isPositive();
    }

    @Test
    void whatHtsjdkRefusesIsNamedWithItsLine() {
        TestBuild build = TestBuild.of(">c\nACGT", TestBuild.vcf("c 1 A C", "c 2 C G,G"))
                .set(Settings.VALIDATE_WITH_HTSJDK, true);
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
    void variantContextsBringTheirGenotypesPhaseSetsAndHeader(@TempDir Path folder) throws IOException {
        Path fasta = Files.writeString(folder.resolve("ref.fa"), ">c\nGATTACA\n");
        Path vcf = Files.writeString(
                folder.resolve("vars.vcf"),
                TestBuild.cohort("z a", "c 1 G <CN3> SVLEN=2 0|1:1 1", "c 6 C T . 1|0:6 0")
                        .replace("\tGT\t", "\tGT:PS\t")
                        .replace("v4.2\n", "v4.2\n##source=1000Genomes\n##contig=<ID=c,length=9>\n"));
        try (VCFFileReader reader = new VCFFileReader(vcf, false)) {
            TestBuild build = new TestBuild(Input.of(fasta)).allSamples();
            build.set(Settings.VCFS, List.of(VariantText.asInput("the variants", reader, build.settings)));
            assertThat(build.graph().paths.entrySet())
                    .extracting(Object::toString)
                    .containsExactly("c=GATTACA", "z#1#c=GATTATA", "z#2#c=GATATATTACA", "a#1#c=GATATATTACA");
            assertThat(build.warnings)
                    .satisfiesExactly(
                            first -> assertThat(first).contains("##contig length"),
                            second -> assertThat(second).contains("1 join"));
        }
    }

    @Test
    void variantsBuiltInCodeHaveTheSamplesOfTheFirst(@TempDir Path folder) throws IOException {
        Path fasta = Files.writeString(folder.resolve("ref.fa"), ">c\nGATTACA\n");
        VariantContextBuilder snp =
                new VariantContextBuilder().chr("c").start(2).stop(2).alleles("A", "C");
        VariantContext first = snp.genotypes(GenotypeBuilder.create("s", List.of(Allele.ALT_C)))
                .make();
        VariantContext other = snp.genotypes(GenotypeBuilder.create("t", List.of(Allele.ALT_C)))
                .make();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        new GraphBuilder(fasta).addVariants(List.of(first)).allSamples().writeTo(bytes);
        assertThat(new ParsedGraph(bytes.toString(UTF_8)).paths).containsEntry("s#1#c", "GCTTACA");
        assertThatThrownBy(() -> new GraphBuilder(fasta)
                        .addVariants(List.of(first, other))
                        .allSamples()
                        .writeTo(bytes))
                .isInstanceOf(LcpException.class)
                .hasMessageContaining("'t', which the first lacks");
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
