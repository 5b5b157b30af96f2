package lcpan.graph.internal.tools.verify;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import lcpan.core.ProgressListener;
import lcpan.core.internal.concurrent.Workers;
import lcpan.core.internal.io.input.Input;
import lcpan.graph.internal.settings.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The overlaps of P lines and the ranges of W lines. */
class PathFieldsTest {
    private static final String GRAPH = "S 1 GA\nS 2 TTACAGATTACA\nL 1 + 2 + 0M\nL 2 + 1 + 0M\nP c 1+,2+ *\n";

    private static Input input(String text) {
        return Input.of("text", new ByteArrayInputStream(text.replace(' ', '\t').getBytes(UTF_8)));
    }

    private static Findings verify(String lines) {
        try (Workers workers = new Workers(3)) {
            return Verifier.find(
                    input(GRAPH + lines + "\n"),
                    new Settings(input(">c\nGATTACAGATTACA\n")),
                    new Verifier.Rules("", false, true, false),
                    workers,
                    ProgressListener.SILENT,
                    warning -> {});
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1+,2+ 2M,12M    | 0
            2-,1- 12M,2M    | 0
            2+ 12M          | 0
            1+,2+ 0M,0M     | 0
            1+,2+ 2M        | 1
            1+,2+ 12M,2M    | 1
            1+,2+ 2M,11M    | 1
            1+,2+ 2M,12I    | 1
            1+,2+ 0M,2M,12M | 1
            1+,2+,1+ 2M,12M | 1
            """)
    void overlapsPassIfTheyAreZeroOrTheLengthsOfAllSteps(String fields, int failures) {
        Findings findings = verify("P p " + fields);
        assertThat(findings.failed(Check.PATH_OVERLAPS)).isEqualTo(failures);
        assertThat(findings.failed()).isEqualTo(failures);
    }

    @Test
    void theLengthsOfStepsAreComparedAcrossChunks() {
        String steps = "P p " + "1+,2+,".repeat(400_000) + "1+ ";
        String half = "2M,12M,".repeat(200_000);
        assertThat(verify(steps + half + half + "2M").failed()).isZero();
        assertThat(verify(steps + half + "12M,2M," + half.substring(7) + "2M").failures(Check.PATH_OVERLAPS))
                .singleElement()
                .asString()
                .startsWith("line 6: path 'p' has the overlap '2M'");
    }

    @ParameterizedTest
    @CsvSource({
        "s 1 c 22 24, 0",
        "s 1 c 8 10, 0",
        "s 2 c 10 12, 0",
        "s 1 d 10 12, 0",
        "t 1 c 10 12, 0",
        "s 1 c * *, 0",
        "s 1 c 21 23, 1",
        "s 1 c 9 11, 1",
        "s 1 c 12 14, 1",
        "s 1 c 0 40, 1"
    })
    void walksOfOneHaplotypeAndContigMayNotOverlap(String second, int failures) {
        assertThat(verify("W s 1 c 10 22 >2\nW " + second + " >1").failed(Check.WALK_RANGES))
                .isEqualTo(failures);
    }
}
