package lcpan.graph.internal.pipeline.driver;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each of these must give the very bytes that the clean files give. */
class InputFormsTest {
    private static final String FASTA = TestBuild.testdata("example.fa");
    private static final String VCF = TestBuild.testdata("example.vcf");
    private static final String CLEAN = TestBuild.of(FASTA, VCF).text();
    private static final String HEAD = VCF.substring(0, VCF.indexOf("\nchr20_slice") + 1);
    private static final String ROWS = VCF.substring(HEAD.length());

    private static Stream<Arguments> encodings(String text) {
        String front = text.substring(0, text.length() / 2);
        String back = text.substring(text.length() / 2);
        return Stream.of(
                form("CRLF", text.replace("\n", "\r\n")),
                form("old Mac line ends", text.replace('\n', '\r')),
                form("mixed line ends", front + back.replace('\n', '\r')),
                form("byte-order mark", "\uFEFF" + text),
                form("no final newline", text.stripTrailing()),
                form("blank lines", "\n" + text.replace("\n", "\n\n")),
                form("trailing tabs and empty rows", text.replace("\n", "\t\t\n\t\t\n")),
                arguments("UTF-16", text.getBytes(UTF_16)),
                arguments("UTF-16 without a mark", text.getBytes(UTF_16LE)),
                arguments("UTF-32", ("\uFEFF" + text).getBytes(Charset.forName("UTF-32LE"))),
                arguments("gzip", TestBuild.gzip(text)),
                arguments("bgzip", TestBuild.bgzip(text)),
                arguments("two gzip members", TestBuild.join(TestBuild.gzip(front), TestBuild.gzip(back))),
                arguments("two bgzip files", TestBuild.join(TestBuild.bgzip(front), TestBuild.bgzip(back))),
                arguments("bgzip and then gzip", TestBuild.join(TestBuild.bgzip(front), TestBuild.gzip(back))),
                arguments("gzip and then bgzip", TestBuild.join(TestBuild.gzip(front), TestBuild.bgzip(back))));
    }

    private static Arguments form(String name, String text) {
        return arguments(name, text.getBytes(UTF_8));
    }

    private static String withColumn(int column, Function<String[], String> change) {
        return HEAD
                + ROWS.lines()
                        .map(row -> {
                            String[] fields = row.split("\t");
                            fields[column] = change.apply(fields);
                            return String.join("\t", fields) + "\n";
                        })
                        .collect(Collectors.joining());
    }

    static Stream<Arguments> fastas() {
        String title = FASTA.substring(0, FASTA.indexOf('\n') + 1);
        String body = FASTA.substring(title.length());
        return Stream.concat(
                encodings(FASTA),
                Stream.of(
                        form("lower case", title + body.toLowerCase(Locale.ROOT)),
                        form("U for T", title + body.replace('T', 'U')),
                        form("one line", title + body.replace("\n", "")),
                        form("ragged lines", title + body.replace("A\n", "A")),
                        form("trailing spaces", FASTA.replace("\n", " \n")),
                        form("an empty record", ">nothing\n" + FASTA)));
    }

    static Stream<Arguments> vcfs() {
        List<String> reversed = new ArrayList<>(ROWS.lines().toList());
        Collections.reverse(reversed);
        return Stream.concat(
                encodings(VCF),
                Stream.of(
                        form("VCF 4.5", VCF.replace("v4.2", "v4.5")),
                        form("no header", ROWS),
                        form("five columns", VCF.replaceAll("(?m)^((?:[^\t\n]*\t){4}[^\t\n]*)\t.*$", "$1")),
                        arguments(
                                "Latin-1 in the header",
                                VCF.replace("Phased", "Phaséd").getBytes(ISO_8859_1)),
                        form("lower-case alleles", withColumn(4, f -> f[4].toLowerCase(Locale.ROOT))),
                        form("spaces in INFO", withColumn(7, f -> "NOTE=two words")),
                        form("star and gVCF alleles", withColumn(4, f -> f[4] + ",*,<NON_REF>")),
                        form("ALT equal to REF", withColumn(4, f -> f[4] + "," + f[3])),
                        form("no chr prefix", VCF.replace("chr20_slice", "20_slice")),
                        form("unsorted", HEAD + String.join("\n", reversed)),
                        form("two files joined", VCF + VCF),
                        form("a contig that the FASTA lacks", VCF + "decoy\t1\t.\tA\tC\t.\t.\t.\n"),
                        form("a telomere record", HEAD + "chr20_slice\t0\t.\tN\t.[x:1[\t.\t.\t.\n" + ROWS)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("fastas")
    void aFastaInAnotherFormGivesTheSameGraph(String name, byte[] fasta) {
        assertThat(TestBuild.of(fasta, VCF.getBytes(UTF_8))
                        .with(b -> b.threads = 2)
                        .text())
                .isEqualTo(CLEAN);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("vcfs")
    void aVcfInAnotherFormGivesTheSameGraph(String name, byte[] vcf) {
        assertThat(TestBuild.of(FASTA.getBytes(UTF_8), vcf)
                        .with(b -> b.threads = 2)
                        .text())
                .isEqualTo(CLEAN);
    }

    @Test
    void twoVcfsForOneContigGiveTheSameGraph() {
        int half = ROWS.indexOf('\n', ROWS.length() / 2) + 1;
        assertThat(TestBuild.of(FASTA, HEAD + ROWS.substring(half), HEAD + ROWS.substring(0, half))
                        .text())
                .isEqualTo(CLEAN);
    }

    @Test
    void aVcfWithNoRecordsGivesTheReferenceAlone() {
        assertThat(TestBuild.of(FASTA, HEAD).text())
                .isEqualTo(TestBuild.of(FASTA).text());
    }
}
