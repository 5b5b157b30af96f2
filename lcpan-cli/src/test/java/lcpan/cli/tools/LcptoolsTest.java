package lcpan.cli.tools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lcpan.core.Alphabet;
import lcpan.dct.CoreFile;
import lcpan.dct.Cores;
import lcpan.dct.Parser;
import lcpan.testing.CommandRun;
import lcpan.testing.NaiveParse;
import lcpan.testing.RandomDna;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LcptoolsTest {
    private static final Path VERSION_1 = CommandRun.PROJECT.resolve("testdata/example.v1.lcp");

    @TempDir
    Path folder;

    private int files;

    private Path output(Object... args) {
        Path output = folder.resolve("out" + files++);
        CommandRun run = CommandRun.of(
                new Lcptools(),
                Stream.concat(Stream.of(args), Stream.of("-o", output)).toArray());
        assertThat(run.status()).as(run.err()).isZero();
        return output;
    }

    private List<Map<String, String>> tsv(Object... args) throws IOException {
        List<String> lines = Files.readAllLines(output(
                Stream.concat(Stream.of(args), Stream.of("--format", "tsv")).toArray()));
        String[] keys = lines.get(0).split("\t");
        return lines.stream()
                .skip(1)
                .map(line -> IntStream.range(0, keys.length)
                        .filter(i -> !keys[i].equals("seconds"))
                        .boxed()
                        .collect(Collectors.toMap(i -> keys[i], i -> line.split("\t")[i])))
                .toList();
    }

    private Path file(String content) throws IOException {
        return Files.writeString(folder.resolve("in" + files++), content);
    }

    /** A contig that is cut into ranges, with a repeat at its start; one of Ns; and many short ones. */
    private static List<String> untidyContigs() {
        Random random = new Random(4);
        List<String> contigs = new ArrayList<>();
        contigs.add(
                "CA".repeat(140_000) + RandomDna.repeats(random, 400_000) + "NNACN" + RandomDna.uniform(random, 9000));
        contigs.add("N".repeat(300_000));
        Stream.generate(() -> RandomDna.withGaps(random, 1 + random.nextInt(400)))
                .limit(1000)
                .forEach(contigs::add);
        return contigs;
    }

    private Path fasta(List<String> contigs) throws IOException {
        return file(contigs.stream()
                .map(bases -> ">c" + bases.length() + "\n" + bases + "\n")
                .collect(Collectors.joining()));
    }

    @Test
    void coresListsTheExampleOfThePaper() throws IOException {
        assertThat(output(
                        "cores",
                        file("@read 1\nTCCGACGTA\n+\nIIIIIIIII\n"),
                        "-l",
                        1,
                        "--sequence",
                        "--rule",
                        "--bitstream"))
                .hasContent("""
                read\t0\t4\t00000000000001d6\tRINT\t11010110\tTCCG
                read\t3\t6\t0000000000000061\tLMIN\t100001\tGAC
                """);
    }

    @ParameterizedTest
    @CsvSource({"1,1,false", "3,1,false", "2,2,true"})
    void rangesAndBatchesGiveTheBytesOfOneWholeParse(int level, int rounds, boolean reversed) throws IOException {
        List<String> contigs = untidyContigs();
        Parser parser = Parser.of(Alphabet.DNA).withDctRounds(rounds).withReverseComplement(reversed);
        List<Cores> whole = contigs.stream()
                .map(bases -> parser.parse("c" + bases.length(), bases, level))
                .toList();
        CoreFile.save(folder.resolve("whole.lcp"), whole);
        StringBuilder bed = new StringBuilder();
        whole.forEach(cores -> cores.forEach((start, end, label, rule) -> bed.append(
                cores.name() + "\t" + start + "\t" + end + "\t" + HexFormat.of().toHexDigits(label) + "\n")));
        Path fasta = fasta(contigs);
        for (int threads : new int[] {1, 5}) {
            Object[] options = {
                fasta, "-l", level, "-t", threads, "--dct-rounds", rounds, "--reverse-complement=" + reversed
            };
            Function<String, Object[]> command =
                    name -> Stream.concat(Stream.of(name), Stream.of(options)).toArray();
            assertThat(Files.readString(output(command.apply("cores"))).contentEquals(bed))
                    .isTrue();
            assertThat(Files.mismatch(output(command.apply("save")), folder.resolve("whole.lcp")))
                    .isEqualTo(-1);
            assertThat(tsv(command.apply("stats")).get(level - 1))
                    .containsEntry("size_bytes", Long.toString(Files.size(folder.resolve("whole.lcp"))));
        }
    }

    @Test
    void statsEqualThoseOfTheNaiveParse() throws IOException {
        List<String> contigs = untidyContigs();
        List<Map<String, String>> rows = tsv("stats", fasta(contigs), "--levels", 3, "-t", 3);
        List<List<List<NaiveParse.Core>>> runs = contigs.stream()
                .flatMap(bases -> Stream.of(bases.split("N+")))
                .map(run -> NaiveParse.levels(NaiveParse.codes(run), 2, 3, 1))
                .toList();
        long below = String.join("", contigs).replace("N", "").length();
        for (int level = 0; level < 3; level++) {
            List<NaiveParse.Core> cores = new ArrayList<>();
            List<Integer> distances = new ArrayList<>();
            for (List<List<NaiveParse.Core>> levels : runs) {
                List<NaiveParse.Core> run = levels.get(level);
                cores.addAll(run);
                IntStream.range(1, run.size())
                        .forEach(i -> distances.add(
                                run.get(i).start() - run.get(i - 1).start()));
            }
            Map<String, Double> expected = new HashMap<>();
            expected.put("cores", (double) cores.size());
            expected.put("unique", (double)
                    cores.stream().map(NaiveParse.Core::label).distinct().count());
            expected.put("max_distance", (double) Collections.max(distances));
            expected.put("count_ratio", (double) cores.size() / below);
            putMoments(expected, "distance", distances);
            putMoments(
                    expected,
                    "length",
                    cores.stream().map(core -> core.end() - core.start()).toList());
            cores.forEach(core -> expected.merge(
                    core.rule().name().toLowerCase(Locale.ROOT) + "_share", 1.0 / cores.size(), Double::sum));
            Map<String, String> row = rows.get(level);
            expected.forEach((key, value) ->
                    assertThat(Double.parseDouble(row.get(key))).as(key).isCloseTo(value, within(1e-5)));
            below = cores.size();
        }
    }

    private static void putMoments(Map<String, Double> figures, String name, List<Integer> values) {
        double mean = values.stream().mapToInt(value -> value).average().orElseThrow();
        figures.put("mean_" + name, mean);
        figures.put(
                "sd_" + name,
                Math.sqrt(values.stream()
                        .mapToDouble(value -> Math.pow(value - mean, 2))
                        .average()
                        .orElseThrow()));
    }

    @Test
    void skippingTheUniqueCountsChangesNoOtherFigure() throws IOException {
        Path fasta = fasta(untidyContigs());
        List<Map<String, String>> expected = tsv("stats", fasta, "-l", 4);
        expected.forEach(row -> row.put("unique", "NA"));
        assertThat(tsv("stats", fasta, "-l", 4, "--unique", "off")).isEqualTo(expected);
    }

    @Test
    void theVersion1FileStillReadsAndDeepensLikeItsSequence() throws IOException {
        for (int level : new int[] {5, 7}) {
            assertThat(output("cores", VERSION_1, "-l", level, "--rule", "--bitstream"))
                    .isNotEmptyFile()
                    .hasSameTextualContentAs(
                            output("cores", CommandRun.EXAMPLE_FASTA, "-l", level, "--rule", "--bitstream"));
        }
        assertThat(output("save", CommandRun.EXAMPLE_FASTA)).hasSameBinaryContentAs(VERSION_1);
        assertThat(output("save", VERSION_1, "-l", 6))
                .hasSameBinaryContentAs(output("save", CommandRun.EXAMPLE_FASTA, "-l", 6));
        assertThat(tsv("stats", VERSION_1).subList(1, 4))
                .isEqualTo(tsv("stats", CommandRun.EXAMPLE_FASTA).subList(5, 8));
    }

    @Test
    void standardInputIsToldByItsContent() throws IOException {
        InputStream before = System.in;
        try {
            for (Path input : List.of(VERSION_1, CommandRun.EXAMPLE_FASTA)) {
                System.setIn(new ByteArrayInputStream(Files.readAllBytes(input)));
                assertThat(output("cores", "-")).hasSameTextualContentAs(output("cores", input));
            }
        } finally {
            System.setIn(before);
        }
    }

    @Test
    void proteinIsParsedAndSavedWithItsAlphabet() throws IOException {
        String protein = RandomDna.over("ACDEFGHIKLMNPQRSTVWY", new Random(1), 150_000);
        Path fasta = file(">p\n" + protein + "*\n");
        long[] codes =
                protein.chars().mapToLong("ACDEFGHIKLMNPQRSTVWY"::indexOf).toArray();
        List<String> expected = NaiveParse.levels(codes, 5, 2, 1).get(1).stream()
                .map(core -> "p\t" + core.start() + "\t" + core.end() + "\t"
                        + HexFormat.of().toHexDigits(core.label()))
                .toList();
        assertThat(Files.readAllLines(
                        output("cores", output("save", fasta, "-l", 1, "--alphabet", "protein"), "-l", 2)))
                .isEqualTo(expected);
        assertThat(Files.readAllLines(output("cores", fasta, "-l", 2, "--alphabet", "protein", "--sequence")))
                .map(line -> line.split("\t"))
                .hasSameSizeAs(expected)
                .allMatch(row -> row[4].equals(protein.substring(Integer.parseInt(row[1]), Integer.parseInt(row[2]))));
    }

    @Test
    void levelsWithoutCoresHaveNoMeansInAnyFormatOrThePlot() throws IOException {
        Path fasta = file(">s\nACGTTGCA\n");
        assertThat(Files.readAllLines(output("stats", fasta, "--format", "tsv")).get(0))
                .startsWith("level\tcores\tunique\tmean_distance\tsd_distance\tmean_length\tsd_length\t");
        assertThat(tsv("stats", fasta).get(7)).containsEntry("cores", "0").containsEntry("mean_length", "NA");
        assertThat(output("stats", fasta, "--format", "json"))
                .content()
                .contains("\"level\" : 8", "\"mean_length\" : null");
        assertThat(output("stats", fasta, "--plot", folder.resolve("plot.svg")))
                .content()
                .containsPattern("Mean length +4.00 +-");
        assertThat(folder.resolve("plot.svg"))
                .content()
                .contains("<polyline", "level 8")
                .doesNotContain("NaN", "Infinity");
    }

    @Test
    void compareAgreesWithStatsAndWithItselfOnAnyThreads() throws IOException {
        List<Map<String, String>> methods = tsv("compare", CommandRun.EXAMPLE_FASTA, "--mutate", 0.01, "-t", 1);
        assertThat(methods).isEqualTo(tsv("compare", CommandRun.EXAMPLE_FASTA, "--mutate", 0.01, "-t", 4));
        assertThat(methods).isNotEqualTo(tsv("compare", CommandRun.EXAMPLE_FASTA, "--mutate", 0.01, "--seed", 2));
        assertThat(methods)
                .extracting(row -> row.get("method"))
                .containsExactly("minimizer", "syncmer", "lcp-2", "lcp-3", "minhash-1000");
        Map<String, String> level3 = tsv("stats", CommandRun.EXAMPLE_FASTA).get(2);
        assertThat(methods.get(3))
                .containsEntry("total", level3.get("cores"))
                .containsEntry("sd_distance", level3.get("sd_distance"));
        assertThat(tsv("compare", CommandRun.EXAMPLE_FASTA, "--mutate", 0))
                .extracting(row -> row.get("survival"))
                .containsOnly("1.000000");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            stats PROTEIN                                       | 1 | use --alphabet protein
            stats missing.fa                                    | 1 | no such file
            stats FASTA --levels 21                             | 2 | --levels must be from 1 to 20
            cores FASTA --dct-rounds 0                          | 2 | --dct-rounds must be from 1 to 16
            cores FASTA --alphabet rna                          | 2 | must be dna, protein or a file
            cores FASTA --alphabet protein --reverse-complement | 2 | needs complements
            cores LCP --level 4                                 | 1 | of level 5, and cannot give level 4
            cores LCP --sequence                                | 1 | holds no letters
            cores LCP --dct-rounds 2                            | 1 | saved with another --dct-rounds
            compare LCP                                         | 1 | holds no letters
            compare FASTA --mutate 5                            | 2 | --mutate must be from 0 to 1
            compare PROTEIN --alphabet protein                  | 2 | for DNA only
            stats PROTEIN --plot PROTEIN                        | 1 | this is also an input
            """)
    void aMistakeIsExplainedAndLeavesTheOlderOutput(String command, int status, String message) throws IOException {
        Map<String, Object> names =
                Map.of("FASTA", CommandRun.EXAMPLE_FASTA, "LCP", VERSION_1, "PROTEIN", file(">p\nMKVLE\n"));
        Path older = file("older");
        Object[] args = Stream.concat(
                        Stream.of(command.split(" ")).map(word -> names.getOrDefault(word, word)),
                        Stream.of("-o", older))
                .toArray();
        CommandRun run = CommandRun.of(new Lcptools(), args);
        assertThat(run.err()).contains(message);
        assertThat(run.status()).isEqualTo(status);
        assertThat(older).hasContent("older");
    }

    @ParameterizedTest
    @ValueSource(strings = {"stats", "cores", "save", "compare"})
    void eachHelpHasExamples(String command) {
        assertThat(CommandRun.of(new Lcptools(), command, "--help").out())
                .contains("--alphabet", "Examples:", "  lcptools " + command);
    }
}
