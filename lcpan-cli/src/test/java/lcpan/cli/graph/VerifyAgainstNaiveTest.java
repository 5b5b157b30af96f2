package lcpan.cli.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lcpan.testing.CommandRun;
import lcpan.testing.RandomDna;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds verify's verdicts on random graphs, whole and with links removed, to a search of every walk. */
class VerifyAgainstNaiveTest {
    private static final String INVERTED = "~";

    private record Edit(int start, int end, String bases) {}

    @TempDir
    Path folder;

    private String reference = "";
    private final Set<Edit> edits = new HashSet<>();

    static IntStream seeds() {
        return IntStream.range(0, 60);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void verifyFailsTheAllelesThatNoWalkSpells(int seed) throws IOException {
        Random random = new Random(seed);
        reference = RandomDna.over(seed % 2 == 0 ? "ACGT" : "AAAAC", random, 30 + random.nextInt(30));
        Files.writeString(folder.resolve("r.fa"), ">c\n" + reference + "\n");
        Files.writeString(folder.resolve("v.vcf"), randomRecords(random));
        boolean expanded = seed % 3 == 0;
        assertThat(run("build", "-l1", expanded ? "--expanded" : "--gfa", "-o", folder.resolve("g.gfa")))
                .isZero();
        List<String> lines = new ArrayList<>(Files.readAllLines(folder.resolve("g.gfa")));
        String path = "," + lines.get(lines.size() - 1).split("\t", -1)[2];

        for (int round = 0; round < 3; round++) {
            Files.write(folder.resolve("g.gfa"), lines);
            run("verify", folder.resolve("g.gfa"), "--format=tsv", "-o", folder.resolve("counts"));

            List<String> expected = naiveCounts(lines);
            assertThat(Files.readAllLines(folder.resolve("counts"))).containsAll(expected);
            if (round == 0) {
                assertThat(expected.subList(0, expanded ? 1 : 2)).allMatch(row -> row.endsWith("\t0"));
            }
            lines.removeIf(line -> isLinkOffPath(line, path) && random.nextInt(6) == 0);
        }
    }

    private static boolean isLinkOffPath(String line, String path) {
        String[] fields = line.split("\t", -1);
        return line.startsWith("L") && !path.contains("," + fields[1] + fields[2] + "," + fields[3] + fields[4]);
    }

    private int run(Object... args) {
        Stream<Object> inputs = Stream.of("-t1", "-r", folder.resolve("r.fa"), "-v", folder.resolve("v.vcf"));
        return CommandRun.of(new Lcpan(), Stream.concat(Stream.of(args), inputs).toArray())
                .status();
    }

    /** Symbolic records and single bases, since they need no trimming. */
    private String randomRecords(Random random) {
        StringBuilder records = new StringBuilder();
        for (int i = 0; i < 25; i++) {
            int start = random.nextInt(reference.length());
            int end = Math.min(reference.length(), start + 1 + random.nextInt(5));
            String inserted = RandomDna.uniform(random, 1 + random.nextInt(9));
            int kind = start == 0 ? 0 : random.nextInt(4);
            String base = reference.substring(start, start + 1);
            edits.add(
                    switch (kind) {
                        case 0 -> new Edit(start, start + 1, reverseComplement(base));
                        case 1 -> new Edit(start, end, "");
                        case 2 -> new Edit(start, end, INVERTED);
                        default -> new Edit(end, end, inserted);
                    });
            records.append(
                    switch (kind) {
                        case 0 -> "c " + (start + 1) + " . " + base + " " + reverseComplement(base) + " . . .\n";
                        case 1 -> "c " + start + " . N <DEL> . . END=" + end + "\n";
                        case 2 -> "c " + start + " . N <INV> . . END=" + end + "\n";
                        default -> "c " + end + " . N <INS> . . SEQ=" + inserted + "\n";
                    });
        }
        return records.toString().replace(' ', '\t');
    }

    private List<String> naiveCounts(List<String> lines) {
        NaiveGraph graph = new NaiveGraph(lines);
        List<Boolean> alleles = new ArrayList<>();
        List<Boolean> pairs = new ArrayList<>();
        for (Edit first : edits) {
            String head = reference.substring(0, first.start()) + spelled(first);
            alleles.add(graph.spells(head + reference.substring(first.end())));
            for (Edit second : edits) {
                if (second.start() == first.end() && second.end() > first.start()) {
                    pairs.add(graph.spells(head + spelled(second) + reference.substring(second.end())));
                }
            }
        }
        return List.of(
                "alleles\t" + alleles.size() + "\t" + Collections.frequency(alleles, false),
                "pairs\t" + pairs.size() + "\t" + Collections.frequency(pairs, false));
    }

    private String spelled(Edit edit) {
        return edit.bases().equals(INVERTED)
                ? reverseComplement(reference.substring(edit.start(), edit.end()))
                : edit.bases();
    }

    private static String reverseComplement(String bases) {
        StringBuilder complement = new StringBuilder();
        bases.chars().forEach(base -> complement.append("TGCA".charAt("ACGT".indexOf(base))));
        return complement.reverse().toString();
    }

    private static final class NaiveGraph {
        private final Map<String, String> bases = new HashMap<>();
        private final Set<String> links = new HashSet<>();

        NaiveGraph(List<String> lines) {
            for (String line : lines) {
                String[] fields = line.split("\t", -1);
                if (line.startsWith("S")) {
                    bases.put(fields[1] + "+", fields[2]);
                    bases.put(fields[1] + "-", reverseComplement(fields[2]));
                } else if (line.startsWith("L")) {
                    links.add(fields[1] + fields[2] + fields[3] + fields[4]);
                    links.add(fields[3] + flipped(fields[4]) + fields[1] + flipped(fields[2]));
                }
            }
        }

        private static String flipped(String strand) {
            return strand.equals("+") ? "-" : "+";
        }

        boolean spells(String haplotype) {
            return spellsAfter("", haplotype, new HashSet<>());
        }

        private boolean spellsAfter(String last, String rest, Set<String> tried) {
            return rest.isEmpty()
                    || (tried.add(last + rest)
                            && bases.entrySet().stream()
                                    .filter(next -> rest.startsWith(next.getValue()))
                                    .filter(next -> last.isEmpty() || links.contains(last + next.getKey()))
                                    .anyMatch(next -> spellsAfter(
                                            next.getKey(),
                                            rest.substring(next.getValue().length()),
                                            tried)));
        }
    }
}
