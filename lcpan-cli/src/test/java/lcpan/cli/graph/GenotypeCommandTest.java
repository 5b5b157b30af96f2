package lcpan.cli.graph;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import lcpan.testing.CommandRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GenotypeCommandTest {
    private static final Path GAF = CommandRun.PROJECT.resolve("testdata/example.gaf.gz");

    @TempDir
    Path folder;

    private CommandRun genotype(Object... args) {
        return CommandRun.of(
                new Lcpan(),
                Stream.concat(
                                Stream.of("genotype", "-r", CommandRun.EXAMPLE_FASTA, "-v", CommandRun.EXAMPLE_VCF),
                                Stream.of(args))
                        .toArray());
    }

    @Test
    void theExampleReadsGiveTheFirstSamplesGenotypes() throws IOException {
        Path calls = folder.resolve("calls.vcf.gz");
        Path report = folder.resolve("report.json");
        CommandRun run = genotype("-a", GAF, "-o", calls, "--report", report);
        assertThat(run.err()).contains("sample     example, mean depth", "alignments used", "heterozygous");
        assertThat(report).content().contains("\"name\" : \"example\"", "\"dropped_low_mapq\"");
        List<String> called = new String(new GZIPInputStream(Files.newInputStream(calls)).readAllBytes(), UTF_8)
                .lines()
                .filter(line -> !line.startsWith("#"))
                .map(line -> line.split("\t")[9])
                .toList();
        List<String> truth = Files.readAllLines(CommandRun.EXAMPLE_VCF).stream()
                .filter(line -> !line.startsWith("#"))
                .map(line ->
                        Stream.of(line.split("\t")[9].split("\\|")).sorted().collect(Collectors.joining("/")))
                .toList();
        List<Integer> confident = IntStream.range(0, truth.size())
                .filter(i -> called.get(i).matches("[^:]*:[2-9]\\d:.*"))
                .boxed()
                .toList();
        assertThat(confident)
                .hasSizeGreaterThan(1500)
                .allMatch(i -> called.get(i).startsWith(truth.get(i) + ":"));
    }

    @Test
    void anotherGraphsAlignmentsAreRefusedWithTheFlagsThatDecideIds() {
        CommandRun run = genotype("-a", "S=" + GAF, "--preset", "giraffe", "-o", folder.resolve("calls.vcf"));
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("line", "--level", "--preset giraffe", "--gbz");
        assertThat(folder).isEmptyDirectory();
    }

    @ParameterizedTest
    @CsvSource({
        "--ploidy, 0, --ploidy must be from 1",
        "--min-mapq, 256, --min-mapq must be",
        "-a, =x.gaf, name cannot be empty",
        "-a, S=, names no file",
        "-o, x.bcf, written as VCF"
    })
    void badUsageNamesItsFlag(String flag, String value, String message) {
        CommandRun run = genotype("-a", GAF, flag, value);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message);
    }

    @Test
    void aSheetGivesNamesFilesAndSexes() throws IOException {
        Path sheet = Files.writeString(
                folder.resolve("sheet"), "Sample\tGAF\tsex\n\nmy boy\t" + GAF + "\tM\t\r\n# more\ngirl " + GAF);
        Path ploidy = Files.writeString(folder.resolve("ploidy"), "* * * M 1\n* * * F 3\n");
        Path calls = folder.resolve("calls.vcf");
        assertThat(genotype("-a", "@" + sheet, "--sex", "F", "--ploidy-file", ploidy, "-o", calls)
                        .status())
                .isZero();
        assertThat(calls).content().contains("FORMAT\tmy boy\tgirl\n").containsPattern("PL\t0:\\S+\t0/0/0:");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            S,reads.gaf     | is not a name, a GAF file
            S absent.gaf    | there is no file 'absent.gaf'
            S GAF M;S GAF F | line 2: an earlier line gives 'S' another sex
            S GAF;S GAF     | named twice
            ;               | has no sample
            """)
    void aBadSheetIsRefused(String lines, String cause) throws IOException {
        Path sheet = Files.writeString(
                folder.resolve("sheet"), lines.replace(';', '\n').replace("GAF", GAF.toString()));
        CommandRun run = genotype("-a", "@" + sheet, "-o", folder.resolve("calls.vcf"));
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains(cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {"-o", "--report"})
    void anOutputNeverReplacesAGafThatASheetNames(String flag) throws IOException {
        Path reads = Files.copy(GAF, folder.resolve("reads.gaf.gz"));
        Path sheet = Files.writeString(folder.resolve("sheet"), "S\t" + reads + "\n");
        assertThat(genotype(
                                "-a",
                                "@" + sheet,
                                flag,
                                reads,
                                flag.equals("-o") ? "--report" : "-o",
                                folder.resolve("other"))
                        .status())
                .isNotZero();
        assertThat(reads).hasSameBinaryContentAs(GAF);
    }
}
