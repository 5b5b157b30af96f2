package lcpan.graph.internal.pipeline.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Random;
import java.util.stream.IntStream;
import lcpan.graph.internal.format.gfa.write.GfaSettings;
import lcpan.testing.RandomDna;
import org.junit.jupiter.api.Test;

/** Work that only a large region hands to other threads must change no result. */
class PlanAheadTest {
    @Test
    void largeAndSmallContigsKeepTheirOrderWhenPlannedAhead() {
        Random random = new Random(1);
        StringBuilder fasta = new StringBuilder();
        int[] gaps = {2_200_000, 2_100_000, 5, 2_100_000, 2_300_000, 2_100_000};
        for (int i = 0; i < gaps.length; i++) {
            fasta.append(">c" + i + "\nA" + RandomDna.uniform(random, 3000) + "N".repeat(gaps[i]) + "\n");
        }
        String vcf = TestBuild.vcf("c0 1 A C", "c2 1 A G", "c5 1 A T");
        String alone = TestBuild.of(fasta.toString(), vcf).text();
        String ahead = TestBuild.of(fasta.toString(), vcf)
                .with(build -> build.threads = 8)
                .text();
        assertThat(ahead.lines().filter(line -> line.startsWith("P")).map(line -> line.substring(2, 4)))
                .containsExactly("c0", "c1", "c2", "c3", "c4", "c5");
        assertThat(ahead.equals(alone)).as("the same text on 8 threads as on 1").isTrue();
    }

    @Test
    void aClashOfStableNamesIsFoundAmongManyAlleles() {
        String vcf = TestBuild.vcf(IntStream.rangeClosed(1, 2000)
                .mapToObj(pos -> "s " + pos + " A C")
                .toArray(String[]::new));
        TestBuild build = TestBuild.of(">s_1999_1\nCC\n>s\n" + "A".repeat(2000) + "\n", vcf);
        build.gfaSettings = new GfaSettings(true, false, null);
        build.threads = 3;
        assertThatThrownBy(build::text).hasMessageContainingAll("s:1999", "s_1999_1");
    }
}
