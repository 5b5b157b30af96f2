package lcpan.graph.internal.tools.stats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.util.OptionalLong;
import lcpan.core.ProgressListener;
import lcpan.core.internal.concurrent.Workers;
import lcpan.core.internal.io.input.Input;
import org.junit.jupiter.api.Test;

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

    private static GraphStats stats(String gfa, String referenceSample) {
        byte[] text = gfa.replace(' ', '\t').getBytes(UTF_8);
        return GraphStats.of(
                Input.of("g.gfa", new ByteArrayInputStream(text)),
                referenceSample,
                Workers.NONE,
                ProgressListener.SILENT);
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
}
