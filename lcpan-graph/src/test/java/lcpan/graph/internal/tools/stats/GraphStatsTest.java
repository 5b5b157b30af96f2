package lcpan.graph.internal.tools.stats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import lcpan.core.ProgressListener;
import lcpan.core.internal.concurrent.Workers;
import lcpan.core.internal.io.input.Input;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GraphStatsTest {
    private static final String BUBBLE = """
            S a ACGTAC
            S b G
            S c T
            S d * LN:i:4
            L a + b + 0M
            L a + c + 0M
            L b + d + 0M
            """;

    private final List<String> warnings = new ArrayList<>();

    private GraphStats stats(String gfa, String referenceSample) {
        byte[] text = gfa.replace(' ', '\t').replace('~', ' ').getBytes(UTF_8);
        return GraphStats.of(
                Input.of("g.gfa", new ByteArrayInputStream(text)),
                referenceSample,
                Workers.NONE,
                ProgressListener.SILENT,
                warnings::add);
    }

    @Test
    void everyFigureOfASmallGraph() {
        GraphStats stats = stats("P chr1 a+,b+,d+ *\n" + BUBBLE + "W HG1 1 chr1 0 7 >a>c\n", "");

        assertThat(stats).isEqualTo(new GraphStats(4, 3, 12, OptionalLong.of(1), Math.sqrt(4.5), 6, 2, 5));
        assertThat(stats.meanLength()).isEqualTo(3);
    }

    @Test
    void theReferenceSampleIsTheHeadersUnlessAnotherIsChosen() {
        String gfa = "H RS:Z:ref\n" + BUBBLE + "P ref#0#chr1 a+,b+,d+ *\nW HG1 1 chr1 0 7 >a>c\n";

        assertThat(stats(gfa, "").nonReferenceBases()).hasValue(1);
        assertThat(stats(gfa, "HG1").nonReferenceBases()).hasValue(5);
    }

    @Test
    void ranksTellTheReferenceWithoutAPath() {
        assertThat(stats("S s1 ACG SR:i:0\nS s2 TT SR:i:2\n", "").nonReferenceBases())
                .hasValue(2);
    }

    @Test
    void nonReferenceBasesAreUnknownWithNeitherRanksNorAReferencePath() {
        assertThat(stats(BUBBLE + "P HG1#1#chr1 a+ *\nP _alt_1f_0 b+ *\n", "").nonReferenceBases())
                .isEmpty();
    }

    @Test
    void aPathOfManyChunksIsOnePath() {
        GraphStats stats = stats(BUBBLE + "P chr1 " + "a+,".repeat(1_000_000) + "b+ *\n", "");

        assertThat(stats.paths()).isEqualTo(1);
        assertThat(stats.steps()).isEqualTo(1_000_001);
        assertThat(stats.nonReferenceBases()).hasValue(5);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "W * 0 chr1 0 11 >a>b>d",
                "W _gbwt_ref 0 chr1 0 11 >a>b>d",
                "P chr1[0-11] a+,b+,d+ *\nP _alt_1f_0  *\nP _alt_1f_1 c+ *",
                "H RS:Z:absent~ref\nW ref 0 chr1 0 11 >a>b>d",
                "H RS:Z:ref~other\nW other 0 chr1 0 7 >a>c\nW ref 0 chr1 0 11 >a>b>d",
                "H RS:Z:ref\nW ref 1 chr1 0 7 >a>c\nW ref 0 chr1 0 11 >a>b>d",
                "H RS:Z:ref\nW ref 1 chr1 0 11 >a>b>d",
                "H RS:Z:absent\nP chr1 a+,b+,d+ *\nP cover#1#chr1 a+,c+ *\nW cover 65 chr1 0 7 >a>c"
            })
    void theReferenceIsFoundInOtherToolsGraphs(String lines) {
        assertThat(stats(BUBBLE + lines + "\n", "").nonReferenceBases()).hasValue(1);
        assertThat(warnings).isEmpty();
    }

    @Test
    void linesThatArePassedOverGetOneWarning() {
        assertThat(stats(BUBBLE + "# note\na a 0 read + 9\nQ q >a\nZ s 1 c 0 6 >q\n", "")
                        .paths())
                .isZero();
        assertThat(warnings)
                .singleElement()
                .asString()
                .startsWith("g.gfa: passed over 3 lines of type 'a', 'Q', 'Z', the first at line 9.");
    }
}
