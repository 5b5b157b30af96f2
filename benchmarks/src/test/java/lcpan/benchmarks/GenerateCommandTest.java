package lcpan.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import htsjdk.samtools.reference.FastaSequenceIndexCreator;
import htsjdk.samtools.util.BlockCompressedInputStream;
import htsjdk.variant.variantcontext.Genotype;
import htsjdk.variant.variantcontext.VariantContext;
import htsjdk.variant.vcf.VCFFileReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Random;
import lcpan.benchmarks.workload.Genome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GenerateCommandTest {
    private record Site(String contig, int position, String ref, List<String> alts, String info) {
        static Site of(String line) {
            String[] columns = line.split("\t", -1);
            return new Site(
                    columns[0],
                    Integer.parseInt(columns[1]),
                    columns[3],
                    List.of(columns[4].split(",", -1)),
                    columns[7]);
        }

        boolean isSnp() {
            return ref.length() == 1 && alts.get(0).length() == 1;
        }
    }

    @TempDir
    Path folder;

    private String source = randomBases(100_000, 1);

    private static String randomBases(int length, long seed) {
        StringBuilder bases = new StringBuilder();
        new Random(seed).ints(length, 0, 4).forEach(code -> bases.append("ACGT".charAt(code)));
        return bases.toString();
    }

    private Path generate(String kind, String name, Object... options) throws IOException {
        Path fasta = Files.writeString(folder.resolve("source.fa"), ">source\n" + source + "\n");
        List<Object> words = new ArrayList<>(List.of("generate", fasta, kind, folder.resolve(name)));
        words.addAll(List.of(options));
        assertThat(Run.of(words.toArray())).isEqualTo(new Run(0, "", ""));
        return folder.resolve(name);
    }

    private static List<Site> sites(Path vcf) throws IOException {
        return Files.readAllLines(vcf).stream()
                .filter(line -> !line.startsWith("#"))
                .map(Site::of)
                .toList();
    }

    private static List<VariantContext> readWithHtsjdk(Path vcf) {
        try (VCFFileReader reader = new VCFFileReader(vcf, false)) {
            List<VariantContext> records = reader.iterator().toList();
            assertThat(records)
                    .allMatch(record ->
                            record.getAttributes().keySet().stream().allMatch(reader.getFileHeader()::hasInfoLine));
            return records;
        }
    }

    @Test
    void contigsRepeatTheSourceInLinesOfSixty() throws IOException {
        source = "ACGTNNacgg";

        assertThat(generate("--fasta", "ref.fa", "--lengths", "63,4"))
                .hasContent(">chr1\n" + "ACGTNNACGG".repeat(6) + "\nACG\n>chr2\nACGT\n");
    }

    @Test
    void theIndexIsTheOneThatHtsjdkMakes() throws IOException {
        Path fasta = generate("--fasta", "ref.fa", "--lengths", "1200001,120,7,60");
        FastaSequenceIndexCreator.buildFromFasta(fasta).write(folder.resolve("expected.fai"));

        assertThat(folder.resolve("ref.fa.fai")).hasSameTextualContentAs(folder.resolve("expected.fai"));
    }

    @Test
    void theHumanShapeHasItsStatedSize() {
        assertThat(Genome.HUMAN_LENGTHS.stream().mapToLong(length -> length).summaryStatistics())
                .returns(3_100_000_000L, LongSummaryStatistics::getSum)
                .returns(250_000_000L, LongSummaryStatistics::getMax);
    }

    @ParameterizedTest
    @ValueSource(strings = {"--dense", "--sv", "--cohort"})
    void theSeedPicksTheBytesAndThreadsDoNot(String kind) throws IOException {
        Path first = generate(kind, "first.vcf", "--seed", 7, "-t", 1);

        assertThat(Files.mismatch(first, generate(kind, "again.vcf", "--seed", 7, "-t", 3)))
                .isEqualTo(-1);
        assertThat(Files.mismatch(first, generate(kind, "other.vcf", "--seed", 8)))
                .isPositive();
    }

    @ParameterizedTest
    @ValueSource(strings = {"--dense", "--sv"})
    void recordsAreSortedMatchTheReferenceAndAvoidN(String kind) throws IOException {
        source = "N".repeat(500) + randomBases(4_000, 2) + "ACGTTGCAN".repeat(300) + randomBases(99, 3);
        String contig = source.repeat(100);

        List<Site> sites = sites(generate(kind, "out.vcf", "--lengths", "500000,70001"));

        assertThat(sites).extracting(Site::contig).containsOnly("chr1", "chr2");
        assertThat(sites).isSortedAccordingTo(Comparator.comparing(Site::contig).thenComparing(Site::position));
        assertThat(sites).allSatisfy(site -> {
            int end = site.position() - 1 + site.ref().length();
            assertThat(end).isLessThanOrEqualTo(site.contig().equals("chr1") ? 500_000 : 70_001);
            assertThat(site.ref()).isEqualTo(contig.substring(site.position() - 1, end));
            assertThat(site.alts()).doesNotContain(site.ref());
            assertThat(site.ref() + site.alts()).doesNotContain("N");
        });
    }

    @Test
    void denseHasARecordEvery35BasesAnd92PercentSnps() throws IOException {
        List<Site> sites = sites(generate("--dense", "dense.vcf", "-n", 20));

        assertThat(2e6 / sites.size()).isBetween(34.5, 35.5);
        assertThat(100.0 * sites.stream().filter(Site::isSnp).count() / sites.size())
                .isBetween(91.5, 92.5);
        assertThat(sites)
                .allMatch(site -> site.info().length() >= 90 && site.info().length() <= 110);
        assertThat(sites)
                .allMatch(site -> site.ref().length() + site.alts().get(0).length() <= 22);
    }

    @Test
    void svHasARecordEvery200BasesAndOneIn250HasLongAllelesOfRealSequence() throws IOException {
        List<Site> sites = sites(generate("--sv", "sv.vcf", "-n", 100));
        List<Site> structural =
                sites.stream().filter(site -> site.alts().get(0).length() > 21).toList();

        assertThat(1e7 / sites.size()).isBetween(196.0, 204.0);
        assertThat((double) sites.size() / structural.size()).isBetween(210.0, 300.0);
        assertThat(structural).extracting(site -> site.alts().size()).containsOnly(1, 2, 3, 4, 5, 6, 7, 8, 9);
        assertThat(structural.stream()
                        .mapToInt(site -> site.ref().length())
                        .max()
                        .orElseThrow())
                .isBetween(2_800, 3_000);
        assertThat(structural).flatExtracting(Site::alts).allSatisfy(alt -> {
            assertThat(alt.length()).isBetween(500, 40_000);
            assertThat(source.indexOf(alt.substring(1))).isNotNegative();
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"--dense", "--sv"})
    void htsjdkDecodesEveryRecord(String kind) throws IOException {
        Path vcf = generate(kind, "out.vcf", "-n", 2);

        assertThat(readWithHtsjdk(vcf)).hasSameSizeAs(sites(vcf)).isNotEmpty();
    }

    @Test
    void theCohortIsBgzippedAndHasTheDenseSites() throws IOException {
        Path plain = folder.resolve("cohort.vcf");
        try (InputStream text =
                new BlockCompressedInputStream(Files.newInputStream(generate("--cohort", "cohort.vcf.gz")))) {
            Files.copy(text, plain);
        }

        assertThat(sites(plain))
                .isEqualTo(sites(generate("--dense", "dense.vcf")))
                .isNotEmpty();
    }

    @Test
    void genotypesArePhasedAgreeWithTheCountsAndAreMostlyRare() throws IOException {
        List<VariantContext> records = readWithHtsjdk(generate("--cohort", "cohort.vcf", "--lengths", 20_000));

        assertThat(records).allSatisfy(record -> {
            assertThat(record.getNSamples()).isEqualTo(300);
            assertThat(record.getGenotypes()).allMatch(Genotype::isPhased);
            assertThat(record.getCalledChrCount(record.getAlternateAllele(0)))
                    .isEqualTo(record.getAttributeAsIntList("AC", 0).get(0));
        });
        int[] counts = records.stream()
                .mapToInt(record -> record.getAttributeAsIntList("AC", 0).get(0))
                .sorted()
                .toArray();
        assertThat(counts[0]).isOne();
        assertThat(counts[counts.length * 2 / 3]).isLessThanOrEqualTo(6);
        assertThat(counts[counts.length - 1]).isBetween(300, 599);
    }

    @ParameterizedTest
    @CsvSource({
        "-n 2, at least one of",
        "--dense - --sv -, a place of its own",
        "--dense - --human -n 2, only one of",
        "--dense - -n 0, at least 1",
        "--dense - --lengths 0, from 1 to"
    })
    void badUsageIsRefused(String options, String remedy) {
        Run run = Run.of((Object[]) ("generate source.fa " + options).split(" ", -1));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err().lines().findFirst().orElseThrow()).contains(remedy);
    }

    @Test
    void aSourceOfNothingButNIsRefused() throws IOException {
        Path fasta = Files.writeString(folder.resolve("source.fa"), ">gap\nNNNN\n");

        Run run = Run.of("generate", fasta, "--sv", folder.resolve("sv.vcf"));

        assertThat(run.status()).isOne();
        assertThat(run.err()).contains("source.fa", "nothing but N");
    }
}
