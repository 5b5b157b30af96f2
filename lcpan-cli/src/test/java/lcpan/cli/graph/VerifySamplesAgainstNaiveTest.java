package lcpan.cli.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lcpan.testing.CommandRun;
import lcpan.testing.RandomDna;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds {@code verify --samples} on random builds, whole and with one base changed, to the spelling of each path. */
class VerifySamplesAgainstNaiveTest {
    private static final List<String> RANGES =
            List.of("", "--skip-masked", "--region=c:3-30 --region=c:31-55 --region=c:60-80");

    @TempDir
    Path folder;

    static IntStream seeds() {
        return IntStream.range(0, 48);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void verifyFailsExactlyThePathsWhoseSpellingChanged(int seed) throws IOException {
        Random random = new Random(seed);
        String reference = RandomDna.uniform(random, 25) + "NN" + RandomDna.uniform(random, 3) + "N"
                + RandomDna.uniform(random, 49);
        Files.writeString(folder.resolve("r.fa"), ">c\n" + reference + "\n");
        Files.writeString(folder.resolve("v.vcf"), randomRecords(reference, random));
        String ranges = RANGES.get(seed % RANGES.size());
        Path graph = folder.resolve("g.gfa");
        run(ranges, "build", "-l1", "--path-style=" + (seed % 2 == 0 ? "walk" : "pansn"), "-o", graph);
        List<String> lines = new ArrayList<>(Files.readAllLines(graph));
        Collections.shuffle(lines, random);
        List<String> paths = lines.stream()
                .filter(line -> line.matches("[PW]\t[stu][#\t].*"))
                .toList();
        assertThat(paths).hasSizeGreaterThanOrEqualTo(3);
        assertCounts(lines, ranges, paths.size(), 0, paths.size(), 0);

        List<String> lacking = new ArrayList<>(lines);
        lacking.remove(paths.get(0));
        assertCounts(lacking, ranges, paths.size(), 1, paths.size() - 1, 0);

        List<String> steps = segmentsOf(paths.get(0));
        String segment = steps.get(random.nextInt(steps.size()));
        lines.replaceAll(line -> line.startsWith("S\t" + segment + "\t") ? withLastBaseChanged(line) : line);
        long through = paths.stream()
                .filter(path -> segmentsOf(path).contains(segment))
                .count();
        assertCounts(lines, ranges, paths.size(), 0, paths.size(), through);
    }

    private static String withLastBaseChanged(String line) {
        return line.substring(0, line.length() - 1) + (line.endsWith("A") ? "C" : "A");
    }

    private static List<String> segmentsOf(String path) {
        String steps = path.split("\t", -1)[path.startsWith("P") ? 2 : 6];
        return Stream.of(steps.split("\\D+", -1)).filter(id -> !id.isEmpty()).toList();
    }

    private void assertCounts(List<String> lines, String ranges, long expected, long missing, long compared, long wrong)
            throws IOException {
        Path graph = Files.write(folder.resolve("changed.gfa"), lines);
        CommandRun run = run(ranges, "verify", graph, "--format=tsv", "-o", folder.resolve("counts"));
        assertThat(Files.readAllLines(folder.resolve("counts")))
                .as(run.err())
                .contains("sample_paths\t" + expected + "\t" + missing, "sample_spelling\t" + compared + "\t" + wrong);
        assertThat(run.status()).as(run.err()).isEqualTo(missing + wrong > 0 ? 1 : 0);
    }

    private CommandRun run(String ranges, Object... args) {
        List<Object> words = new ArrayList<>(List.of(args));
        words.addAll(List.of("-t1", "--samples=all", "-r", folder.resolve("r.fa"), "-v", folder.resolve("v.vcf")));
        Stream.of(ranges.split(" ")).filter(word -> !word.isEmpty()).forEach(words::add);
        return CommandRun.of(new Lcpan(), words.toArray());
    }

    /** The records crowd one another, and some are nested. Sample s is diploid, t haploid, and u mostly missing. */
    private static String randomRecords(String reference, Random random) {
        StringBuilder records = new StringBuilder("#CHROM POS ID REF ALT QUAL FILTER INFO FORMAT s t u\n");
        for (int i = 0; i < 40; i++) {
            int pos = 1 + random.nextInt(reference.length() - 8);
            int end = pos + random.nextInt(7);
            String spelled = reference.substring(pos - 1, end) + " " + RandomDna.uniform(random, 1 + random.nextInt(9));
            String alleles = switch (random.nextInt(6)) {
                case 0 -> "N <DEL> . . END=" + (end + 1);
                case 1 -> "N <INV> . . END=" + (end + 1);
                case 2 -> "N <INS> . . SEQ=" + RandomDna.uniform(random, 1 + random.nextInt(9));
                case 3 -> spelled + " . . .";
                default -> spelled + " . . LV=" + random.nextInt(3);
            };
            records.append("c " + pos + " . " + alleles + " GT " + random.nextInt(2) + "|" + random.nextInt(2) + " "
                    + random.nextInt(2) + " " + (random.nextInt(40) == 0 ? "1|." : "./.") + "\n");
        }
        return records.toString().replace(' ', '\t');
    }
}
