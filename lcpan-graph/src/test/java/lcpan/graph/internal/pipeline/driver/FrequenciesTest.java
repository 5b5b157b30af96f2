package lcpan.graph.internal.pipeline.driver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import lcpan.core.ProgressListener;
import lcpan.core.internal.concurrent.Workers;
import lcpan.core.internal.io.text.Warnings;
import lcpan.graph.internal.pipeline.layout.LayoutSettings;
import lcpan.graph.internal.pipeline.layout.Planner;
import lcpan.graph.internal.pipeline.source.Sources;
import lcpan.graph.internal.settings.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FrequenciesTest {
    private static float[] frequencies(TestBuild build, boolean widen) {
        List<float[]> found = new ArrayList<>();
        try (Workers workers = new Workers(2);
                Sources sources = new Sources(build.settings, workers, Warnings.to(build.warnings::add))) {
            sources.forEachRegion(
                    ProgressListener.SILENT,
                    ProgressListener.SILENT,
                    (region, batches) -> found.add(new Planner(new LayoutSettings(5, 1024, widen, false))
                            .plan(region, batches, workers)
                            .regionEdits()
                            .frequencies()));
        }
        return found.get(0);
    }

    private static TestBuild keeping(String fasta, String... vcfs) {
        return TestBuild.of(fasta, vcfs).set(Settings.KEEP_FREQUENCIES, true);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "AF=0.25,1e-3 | 0.25 | 0.001",
                "MAF=0.9;AF_afr=0.8;AF=.5,1 | 0.5 | 1",
                "AC=1,3;AF=.,0.5;AN=10 | 0.1 | 0.5",
                "AN=8;AC=2,20 | 0.25 | 1",
                "AF=2.5E+1,-0.1 | 1 | 0",
                "AF=nan,0e999 | 0 | 0",
                "AF=0.12345678901234567890123 | 0.12345679 | 0",
                "AC=1,1;AN=0 | 0 | 0",
                "AF=0.5,0.3,0.2 | 0.3 | 0.2",
                "AF=1,1;AC=.,4;AN=20 | 1 | 0.2",
                "AF | 0 | 0",
                ". | 0 | 0"
            })
    void eachAltTakesTheFirstValueThatInfoHasForIt(String info, float first, float second) {
        assertThat(frequencies(keeping(">c\nA\n", TestBuild.vcf("c 1 A C,G " + info)), false))
                .containsExactly(first, second);
    }

    @Test
    void frequenciesAreKeptOnlyOnRequest() {
        assertThat(frequencies(TestBuild.of(">c\nA\n", TestBuild.vcf("c 1 A C AF=0.5")), false))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anEditOfSeveralAllelesHasTheHighestFrequencyInAnyOrder(boolean widen) {
        Random random = new Random(1);
        float[] expected = new float[300];
        String[] vcfs = new String[3];
        for (int file = 0; file < vcfs.length; file++) {
            List<String> records = new ArrayList<>();
            for (int i = 0; i < 2 * expected.length; i++) {
                int at = i / 2;
                float frequency = random.nextInt(1000) / 1000f;
                // Widened edits share one range, so that their sequences alone give their order.
                int index = widen ? expected.length - 1 - at : at;
                expected[index] = Math.max(expected[index], frequency);
                records.add("c " + (at + 1) + " A *,C AF=1," + frequency);
            }
            Collections.shuffle(records, random);
            vcfs[file] = TestBuild.vcf(records.toArray(String[]::new));
        }
        assertThat(frequencies(keeping(">c\n" + "A".repeat(expected.length), vcfs), widen))
                .containsExactly(expected);
    }
}
