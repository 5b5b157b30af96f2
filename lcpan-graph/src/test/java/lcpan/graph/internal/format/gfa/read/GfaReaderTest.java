package lcpan.graph.internal.format.gfa.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lcpan.core.LcpException;
import lcpan.core.ProgressListener;
import lcpan.core.internal.concurrent.Workers;
import lcpan.core.internal.io.input.Input;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class GfaReaderTest {
    @TempDir
    Path folder;

    /** Each segment and step as a word. */
    private static List<String> words(Input input, int threads) {
        List<String> words = new ArrayList<>();
        try (Workers workers = new Workers(threads)) {
            new GfaReader(input, workers, ProgressListener.SILENT)
                    .read(GfaReaderTest::parse, (chunk, line) -> words.addAll(chunk));
        }
        return words;
    }

    private static List<String> parse(GfaLine line) {
        List<String> words = new ArrayList<>();
        while (line.next()) {
            if (line.type() == 'S') {
                words.add(line.segmentLength() + "@" + line.numberTag("SO:i:"));
            } else if (line.isPath()) {
                for (Steps steps = line.steps(); steps.next(); ) {
                    String name = SegmentNames.name(steps.key(), line.text());
                    words.add(line.pathName().name() + " " + name + (steps.isReverse() ? "-" : "+"));
                }
            }
        }
        return words;
    }

    private static Input text(String gfa) {
        return Input.of("g.gfa", new ByteArrayInputStream(gfa.getBytes(UTF_8)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void linesOfManyMegabytesAreReadStepByStep(String lineEnd) throws IOException {
        Random random = new Random(lineEnd.hashCode());
        List<String> steps = IntStream.range(0, 300_000)
                .mapToObj(i -> (i % 3 == 0 ? "a,b" : "") + random.nextInt(1 << 30) + (random.nextBoolean() ? "+" : "-"))
                .toList();
        String walk = steps.stream()
                .map(step -> (step.endsWith("+") ? ">" : "<") + step.substring(0, step.length() - 1))
                .collect(Collectors.joining());
        String gfa = String.join(
                lineEnd,
                "H\tVN:Z:1.1",
                "P\tp\t" + String.join(",", steps) + "\t" + "0M,".repeat(1_000_000) + "0M",
                "S\t1\t" + "A".repeat(3_000_000) + "\tSO:i:7",
                "W\ts\t1\tc\t*\t*\t" + walk,
                "S\t2\tC\tSO:i:8");
        List<String> expected = new ArrayList<>();
        steps.forEach(step -> expected.add("p " + step));
        expected.add("3000000@7");
        steps.forEach(step -> expected.add("s#1#c " + step));
        expected.add("1@8");

        assertThat(words(text(gfa), 1)).isEqualTo(expected);
        assertThat(words(Input.of(Files.writeString(folder.resolve("g.gfa"), gfa)), 3))
                .isEqualTo(expected);
    }

    @Test
    void aLongPathCountsAsOneLine() {
        String longPath = "P\tp\t" + "1+,".repeat(1_000_000) + "1+\t*\n";

        assertThatThrownBy(() -> words(text("H\n" + longPath + longPath + "S\t1\n"), 3))
                .hasMessageStartingWith("g.gfa, line 4: this S line needs");
        assertThatThrownBy(() -> words(text("H\n" + longPath + "P\tq\t" + "1".repeat(3_000_000) + "\n"), 3))
                .hasMessageStartingWith("g.gfa, line 3: steps are written like");
    }

    static Stream<Arguments> malformed() {
        return Stream.of(
                arguments("", "the file is empty"),
                arguments(">chr1\nACGT\n", "line 1: a GFA line starts with a letter and a tab"),
                arguments("H\tVN:Z:2.0\n", "line 1: this is GFA 2"),
                arguments("# note\n\nS 1 ACGT\n", "line 3: a GFA line starts"),
                arguments("S\t\tACGT\n", "needs a name and a sequence"),
                arguments("L\t1\t+\t2", "this L line needs"),
                arguments("P\tp\t1+,2\t*\n", "steps are written like '1+,2-', not '2'"),
                arguments("P\tp\t", "this P line needs"),
                arguments("W\ts\t1\tc\t0\t4\t\n", "this W line needs"),
                arguments("P\tp\t1+,\t*\n", "steps are written like"),
                arguments("W\ts\t1\tc\t0\t4\t1>2\n", "steps are written like '>1<2'"),
                arguments("W\ts\t1\tc\tx\t4\t>1\n", "start and end are numbers"));
    }

    @ParameterizedTest
    @MethodSource
    void malformed(String gfa, String message) {
        assertThatThrownBy(() -> words(text(gfa), 1))
                .isInstanceOf(LcpException.class)
                .hasMessageContaining(message);
    }
}
