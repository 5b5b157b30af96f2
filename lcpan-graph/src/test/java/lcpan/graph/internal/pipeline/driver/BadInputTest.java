package lcpan.graph.internal.pipeline.driver;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lcpan.core.LcpException;
import lcpan.graph.internal.settings.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class BadInputTest {
    private static final String FASTA = ">one\nGATTACAGATTACA\n";
    private static final String SNP = "one\t2\t.\tA\tC\t.\t.\t.\n";
    private static final String VCF = TestBuild.HEADER + SNP;

    private static Arguments bad(Object fasta, Object vcf, String... words) {
        return arguments(String.join(" … ", words), bytes(fasta), bytes(vcf), words);
    }

    private static byte[] bytes(Object content) {
        return content instanceof byte[] bytes ? bytes : content.toString().getBytes(ISO_8859_1);
    }

    private static byte[] cut(byte[] bytes, int lost) {
        return Arrays.copyOf(bytes, bytes.length - lost);
    }

    private static byte[] flip(byte[] bytes, int fromEnd) {
        bytes[bytes.length - fromEnd] ^= 1;
        return bytes;
    }

    static Stream<Arguments> records() {
        return Stream.of(
                bad(
                        FASTA,
                        VCF + "one\t5\t.\tGG\tG\t.\t.\t.\n",
                        "vars.vcf, line 4: one:5 has REF GG",
                        "FASTA has AC",
                        "GraphBuilder.skipMismatches"),
                bad(FASTA, VCF + "one\t99\t.\tA\tC\t.\t.\t.\n", "one:99", "only 14 bases"),
                bad(FASTA, VCF + "one\t14\t.\tAA\tA\t.\t.\t.\n", "one:14", "only 14 bases"),
                bad(
                        FASTA,
                        VCF.replace("one", "NC_000001"),
                        "no contig is shared",
                        "'NC_000001'",
                        "'one'",
                        "GraphBuilder.renameContigs"),
                bad(FASTA, VCF.replace("\t2\t", "\t2,000\t"), "line 3", "POS '2,000'"),
                bad(FASTA, VCF.replace("\t2\t", "\t1e+05\t"), "line 3", "POS '1e+05'"),
                bad(FASTA, VCF.replace("\t2\t", "\t" + "9".repeat(19) + "\t"), "line 3", "POS '999"),
                bad(FASTA, VCF.replace("\tC\t", "\t-\t"), "line 3", "ALT '-'"),
                bad(FASTA, VCF.replace("\tC\t", "\tC,\t"), "line 3", "ALT ''"),
                bad(FASTA, VCF.replace("\tC\t", "\tC/G\t"), "line 3", "ALT 'C/G'"),
                bad(FASTA, VCF.replace("\tC\t", "\t<DEL\t"), "line 3", "ALT '<DEL'"),
                bad(FASTA, VCF.replace("\tA\t", "\t.\t"), "line 3", "REF '.'"),
                bad(FASTA, VCF.replace("\tA\t", "\t\t"), "line 3", "REF ''"),
                bad(FASTA, TestBuild.HEADER + SNP.replace('\t', ' '), "line 3", "tabs"),
                bad(FASTA, VCF.replace('\t', ','), "line 2", "tabs"),
                bad(FASTA, VCF + "one\t5\t.\tA\tACG", "line 4", "5 columns of the 8", "cut short"),
                bad(FASTA, "My variants\n" + VCF, "line 1", "'My variants'", "start any other line with #"),
                bad(FASTA, VCF.replace("REF\tALT", "ALT\tREF"), "line 2", "column 4 is named 'ALT'"),
                bad(FASTA, VCF.replace("one", "\"one\""), "line 3", "quotes"),
                bad(FASTA, VCF.replace("\tC\t", "\t\"C,G\"\t"), "line 3", "ALT is in quotes"),
                bad(FASTA, VCF + "one\t2\t.\tA\t<DEL>\t.\t.\t\"END=5;X=1,2\"\n", "line 4", "INFO is in quotes"),
                bad(FASTA, VCF + SNP.replace("one", "o ne "), "line 4", "CHROM 'o ne'"),
                bad(FASTA, VCF + SNP.replace("one", "\033[2J"), "line 4", "'\\u001b[2J'"));
    }

    static Stream<Arguments> files() {
        return Stream.of(
                bad(FASTA + FASTA, VCF, "ref.fa, line 3", "'one'", "line 1"),
                bad(">one\nGATT\nAC7GA\n", VCF, "ref.fa, line 3", "'7'"),
                bad(">one\nGATT>two\nA\n", VCF, "line 2", "'>' stands inside a line"),
                bad(">\nGATT\n", VCF, "line 1", "no name"),
                bad("GATTACA\n", VCF, "ref.fa", "'>'"),
                bad("", VCF, "ref.fa", "no sequence"),
                bad(FASTA, "", "vars.vcf", "empty"),
                bad(FASTA, "##fileformat=VCFv4.2\n", "vars.vcf", "#CHROM"),
                bad(VCF, FASTA, "looks like FASTA", "swapped"),
                bad(VCF, VCF, "ref.fa", "looks like a VCF"),
                bad(FASTA, TestBuild.bgzip("BCF\2\2" + "\0".repeat(40)), "BCF"),
                bad(FASTA, "(\265/\375 and more", "zstd -dc"),
                bad(FASTA, "PK\3\4 and more", "spreadsheet"),
                bad(FASTA, "\1\2\3\4\0\5".repeat(99), "binary"),
                bad(FASTA, cut(TestBuild.gzip(VCF), 12), "truncated"),
                bad(FASTA, TestBuild.join(TestBuild.gzip(VCF), cut(TestBuild.gzip(""), 15)), "corrupt"),
                bad(FASTA, flip(TestBuild.gzip(VCF), 6), "corrupt"),
                bad(FASTA, cut(TestBuild.bgzip(VCF), 28), "truncated", "end marker"),
                bad(FASTA, cut(TestBuild.bgzip(VCF), 40), "truncated"),
                bad(cut(TestBuild.bgzip(FASTA), 28), VCF, "ref.fa", "truncated"),
                bad(FASTA, flip(TestBuild.bgzip(VCF), 28 + 7), "corrupt", "checksum"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource({"records", "files"})
    void badInputGetsAMessageThatNamesItsCause(String name, byte[] fasta, byte[] vcf, String[] words) {
        assertThatThrownBy(TestBuild.of(fasta, vcf).with(b -> b.threads = 2)::text)
                .isInstanceOf(LcpException.class)
                .hasMessageContainingAll(words);
    }

    @Test
    void theFirstTenMismatchesAreShownAcrossContigs() {
        String fasta = IntStream.range(0, 12).mapToObj(i -> ">c" + i + "\nA\n").collect(Collectors.joining());
        String vcf = TestBuild.vcf(
                IntStream.range(0, 12).mapToObj(i -> "c" + i + " 1 G C").toArray(String[]::new));
        assertThatThrownBy(TestBuild.of(fasta, vcf)::text)
                .hasMessageContainingAll("first ten", "c0:1", "c9:1")
                .hasMessageNotContaining("c10:1");
    }

    @Test
    void aFaultDeepInALargeFileHasItsOwnLineNumberOnAnyThreads() {
        String vcf = (VCF + SNP.repeat(150_000) + "one\tx\n" + SNP.repeat(100_000) + "one\ty\n").replace("\n", "\r\n");
        for (int threads : new int[] {1, 8}) {
            assertThatThrownBy(TestBuild.of(FASTA, vcf).with(b -> b.threads = threads)::text)
                    .hasMessageContaining("line 150004:");
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    @Timeout(120) // Against a hang; it says nothing of speed.
    void mutatedAndTruncatedFilesGiveAValidGraphOrAClearError(int seed) {
        Random random = new Random(seed);
        List<CrowdedContig> contigs = CrowdedContig.many(random, 8, true);
        String fasta = CrowdedContig.fasta(contigs);
        String vcf = TestBuild.cohort(
                "a b",
                Stream.of(CrowdedContig.records(contigs)).map(r -> r + " 0|1 1").toArray(String[]::new));
        int built = 0;
        for (int trial = 0; trial < 400; trial++) {
            boolean compressed = trial % 4 == 0;
            byte[][] files = {
                compressed ? TestBuild.bgzip(fasta) : bytes(fasta), compressed ? TestBuild.bgzip(vcf) : bytes(vcf)
            };
            int victim = random.nextInt(3) == 0 ? 0 : 1;
            files[victim] = mutate(files[victim], random);
            TestBuild build = TestBuild.of(files[0], files[1]);
            build.threads = 1 + trial % 2;
            build.set(Settings.SKIP_MISMATCHES, trial % 3 != 0);
            build.set(Settings.KEEP_TEXT, trial % 5 == 0);
            build.set(Settings.PASS_ONLY, trial % 7 == 0);
            Throwable failure = catchThrowable((random.nextBoolean() ? build.allSamples() : build)::graph);
            if (failure == null) {
                built++;
            } else {
                assertThat(failure).as("trial %d", trial).isInstanceOf(LcpException.class);
            }
        }
        assertThat(built).isBetween(40, 360);
    }

    private static byte[] mutate(byte[] original, Random random) {
        byte[] bytes = random.nextInt(4) == 0 ? Arrays.copyOf(original, 1 + random.nextInt(original.length)) : original;
        String likely = "\t\t\t\n\r ,;:=|/.*<>#\"019-NA";
        for (int changes = random.nextInt(3) + (bytes == original ? 1 : 0); changes > 0; changes--) {
            // Half of the changes go next to a separator, where the syntax is.
            int at = random.nextInt(bytes.length);
            for (boolean seek = random.nextBoolean(); seek && at + 2 < bytes.length && bytes[at] > ' '; ) {
                at++;
            }
            bytes[Math.min(bytes.length - 1, at + random.nextInt(2))] = (byte)
                    (random.nextInt(4) == 0 ? random.nextInt(256) : likely.charAt(random.nextInt(likely.length())));
        }
        return bytes;
    }
}
