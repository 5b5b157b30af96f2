package lcpan.graph.internal.tools.merge;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import lcpan.core.LcpException;
import lcpan.core.ProgressListener;
import lcpan.core.internal.concurrent.Workers;
import lcpan.core.internal.io.input.Input;
import lcpan.core.internal.io.output.Output;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class GraphMergerTest {
    private static String merge(boolean rangesInNames, String... graphs) {
        List<Input> inputs = new ArrayList<>();
        for (String graph : graphs) {
            byte[] text = graph.replace(' ', '\t').replace('~', ' ').getBytes(UTF_8);
            inputs.add(Input.of(inputs.size() + ".gfa", new ByteArrayInputStream(text)));
        }
        ByteArrayOutputStream merged = new ByteArrayOutputStream();
        try (Workers workers = new Workers(3)) {
            GraphMerger.merge(inputs, rangesInNames, Output.to(merged), workers, ProgressListener.SILENT);
        }
        return merged.toString(UTF_8).replace('\t', ' ');
    }

    @Test
    void idsMovePastTheGraphsBeforeAndAllElseStays() {
        String merged = merge(
                true,
                "H VN:Z:1.1\nS 1 A\nS 9 C\nP 1 1+,9- *",
                "H VN:Z:1.1\n",
                "H VN:Z:1.1\r\n# 1\r\n\r\nS 1 G xx:i:1\r\nS 2 T\r\nL 1 + 2 - 0M\r\n"
                        + "P 2 1+,2- 0M\r\nW é 1 2 0 2 >1<2\r\n");

        assertThat(merged).isEqualTo("""
                H VN:Z:1.1
                S 1 A
                S 9 C
                P 1 1+,9- *
                # 1
                S 10 G xx:i:1
                S 11 T
                L 10 + 11 - 0M
                P 2 10+,11- 0M
                W é 1 2 0 2 >10<11
                """);
    }

    @Test
    void pathsOfManyChunksStayOneLine() {
        int steps = 1_000_000;
        String graph = "S 1 A\nP %s " + "1+,".repeat(steps) + "1- " + "0M,".repeat(steps) + "0M\nW s 1 %<s * * "
                + ">1".repeat(steps) + "\n";

        assertThat(merge(true, graph.formatted("a") + "H\n", graph.formatted("b")))
                .isEqualTo(graph.formatted("a") + "H\n" + graph.formatted("b").replaceAll("(?<!s )1", "2"));
    }

    static Stream<Arguments> refusals() {
        String twice = "is in 0.gfa too";
        return Stream.of(
                arguments("P c 1+ *", "P c 1+ *", "1.gfa: 'c' " + twice),
                arguments("P c 1+ *", "P c:5-5 1+ *", twice),
                arguments("P c:1-5 1+ *", "P c:5-9 1+ *", twice),
                arguments("W r 0 c 0 1 >1\nW r 0 c 2 5 >1", "W r 0 c 4 9 >1", twice),
                arguments("S 2 AC SN:Z:c SO:i:0 SR:i:0", "S 2 C SN:Z:c SO:i:1 SR:i:0", twice),
                arguments("P c[0-5] 1+ *", "P c[4-9] 1+ *", twice),
                arguments("P c[0-5] 1+ *", "P c[4] 1+ *", twice),
                arguments("S 2 CC\nP c:1-3 1+,2+ *", "S 2 CC\nP c:3-5 1+,2+ *", twice),
                arguments("P c 1+ *", "W * 0 c 0 1 >1", twice),
                arguments("W a 0 c 0 1 >1\nW b 0 c 0 1 >1", "W b 0 c 0 1 >1", twice),
                arguments("H RS:Z:a", "H RS:Z:a~b", "Build the graphs with the same options"),
                arguments("H RS:Z:a", "H RS:Z:b", "Build the graphs with the same options"),
                arguments("L 1 + 2 + 0M", "", "0.gfa: a link or path names segment 2, which has no S line"),
                arguments("", "S 2a A", "1.gfa, line 2: merge shifts ids that are numbers from 1"),
                arguments("P c:3-3 1+ *\nW s 1 c 2 3 >1", "P c:1-1 1+ *\nW s 1 c 0 4 >1", "in order of position"),
                arguments("W s 1 c 0 2 >1\nW s 1 c 1 3 >1", "", "'s#1#c' from 1 overlaps"),
                arguments("", "S s A", "numbers from 1"),
                arguments("", "S 0 A", "numbers from 1"),
                arguments("", "A 1 0", "GFA 1 has no A lines"));
    }

    @ParameterizedTest
    @MethodSource
    void refusals(String first, String second, String message) {
        assertThatThrownBy(() -> merge(true, "S 1 A\n" + first, "S 1 A\n" + second))
                .isInstanceOf(LcpException.class)
                .hasMessageContaining(message);
    }

    @Test
    void rangesThatDoNotOverlapAndNamesThatOnlyLookLikeRangesAreMerged() {
        assertThat(merge(true, "S 1 A\nP c:1-1 1+ *", "S 1 C\nP c:2-2 1+ *")).endsWith("P c:2-2 2+ *\n");
        assertThat(merge(false, "S 1 A\nP c 1+ *", "S 1 C\nP c:1-1 1+ *")).endsWith("P c:1-1 2+ *\n");
    }

    @ParameterizedTest
    @CsvSource({"c:0-3, c:3-6", "c:7-10, c:10-13", "c[0-3], c[3-6]", "c[0], c[3]"})
    void rangesOfOdgiAndVgThatTouchAreMerged(String first, String second) {
        String graph = "S 1 A\nS 2 CC\nP %s 1+,2+ *\n";
        assertThat(merge(true, graph.formatted(first), graph.formatted(second))).endsWith("P " + second + " 3+,4+ *\n");
    }

    @Test
    void emptyAllelePathsAndReferenceSamplesInAnyOrderAreMerged() {
        assertThat(merge(
                        true,
                        "H RS:Z:a~b\nS 1 A\nP _alt_0_1  *\nW a 0 c 0 1 >1",
                        "H RS:Z:b~a\nS 1 C\nP _alt_0_1  *\nW a 0 d 0 1 >1",
                        "H RS:Z:b"))
                .isEqualTo("H RS:Z:a b\nS 1 A\nP _alt_0_1  *\nW a 0 c 0 1 >1\nS 2 C\nP _alt_0_1  *\nW a 0 d 0 1 >2\n");
    }

    @Test
    void theRangesOfSamplesAndOfTheCoverDoNotClashWhereTheReferencesDoNot() {
        String first = "S 1 A\nP r#0#c:1-1 1+ *\nW s 1 c 0 5 >1\nW cover 65 c 0 3 >1";
        String second = "S 1 C\nP r#0#c:2-2 1+ *\nW s 1 c 1 2 >1\nP cover#65#c:2-2 1+ *";
        assertThat(merge(true, first, second)).endsWith("W s 1 c 5 6 >2\nP cover#65#c:2-2 2+ *\n");
    }

    @ParameterizedTest
    @CsvSource({"c", "r#0#c", "r#c", "r#1#c"})
    void aLongInsertionMovesEveryLaterRangeThatItReaches(String contig) {
        String graph = "S 1 A\nP " + contig + ":%d-%<d 1+ *\nW s 1 c %d %d >1\nW s 2 c %2$d %1$d >1 xx:i:1\n";
        String merged = merge(
                true,
                graph.formatted(1, 0, 99),
                graph.formatted(2, 1, 2),
                graph.formatted(3, 2, 5),
                graph.formatted(201, 200, 201));
        assertThat(merged.lines().filter(line -> line.startsWith("W s 1")))
                .containsExactly("W s 1 c 0 99 >1", "W s 1 c 99 100 >2", "W s 1 c 100 103 >3", "W s 1 c 200 201 >4");
        assertThat(merged).contains("W s 2 c 1 2 >2 xx:i:1\n", "W s 2 c 2 3 >3 xx:i:1\n");
    }

    @Test
    void rangesInAnyOrderStayAsTheyAreIfTheyDoNotOverlap() {
        assertThat(merge(true, "S 1 A\nP c:3-3 1+ *\nW s 1 c 2 9 >1", "S 1 A\nP c:1-1 1+ *\nW s 1 c 0 2 >1"))
                .endsWith("W s 1 c 0 2 >2\n");
    }

    @Test
    void aWalkOfManyChunksIsMovedToo() {
        String graph = "S 1 A\nP c:%d-%<d 1+ *\nW s 1 c %d 1000000 " + ">1".repeat(1_000_000) + "\n";
        assertThat(merge(true, graph.formatted(1, 0), graph.formatted(2, 1)))
                .endsWith("\nW s 1 c 1000000 1999999 " + ">2".repeat(1_000_000) + "\n");
    }

    @Test
    void lettersBeforeAnIdStay() {
        String graph = "S s1 A\nS s9 C\nL s1 + s9 - 0M\nP %s s1+,s9- *\nW x 1 %<s 0 2 >s1<s9\n";
        assertThat(merge(true, graph.formatted("a"), graph.formatted("b"), "S 1 G\nS node_2 T"))
                .isEqualTo(graph.formatted("a")
                        + graph.formatted("b").replace("s1", "s10").replace("s9", "s18") + "S 19 G\nS node_20 T\n");
    }
}
