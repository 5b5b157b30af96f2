package lcpan.graph.internal.pipeline.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lcpan.graph.GraphBuilder;
import lcpan.graph.internal.settings.Settings;
import lcpan.graph.internal.variants.records.FrequencySource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which source of frequencies the cover follows, seen by how many of its 40 paths take a SNP. */
class FrequencySourcesTest {
    private static final String BASES = "GATTACA";
    private static final int PATHS = 40;

    @TempDir
    private Path folder;

    private static String names(int samples) {
        return IntStream.range(0, samples).mapToObj(i -> "s" + i).collect(Collectors.joining(" "));
    }

    /** Calls such as "0|0*3 1|1", in which a star repeats one. */
    private static List<String> calls(String text) {
        List<String> calls = new ArrayList<>();
        for (String call : text.split(" ")) {
            String[] parts = (call + "*1").split("\\*");
            Stream.generate(() -> parts[0]).limit(Integer.parseInt(parts[1])).forEach(calls::add);
        }
        return calls;
    }

    private static long pathsWith(char base, Map<String, String> paths) {
        return paths.entrySet().stream()
                .filter(path ->
                        path.getKey().startsWith("cover#") && path.getValue().charAt(1) == base)
                .count();
    }

    /** The samples to learn from are the first so many. */
    @ParameterizedTest
    @CsvSource(delimiterString = " ! ", textBlock = """
            AF=0.1;AC=50;AN=100;MINE=0.75 ! 0|0*9 1|1         ! 10 ! MINE      ! key       ! 30
            AF=0.1;MINE=0.75              ! 0|1               ! 0  ! INFO/MINE ! key       ! 30
            CAF=0.25,0.75                 ! 0|1               ! 0  ! CAF       ! key       ! 30
            FREQ=Kor:0.9,0.1|Gno:0.5,0.5  ! 0|1               ! 0  ! FREQ      ! key       ! 4
            AF=1;AC=50;AN=100             ! 0|0*8 1|1*2       ! 10 ! -         ! samples   ! 8
            AF=1                          ! 0|0*8 1|1*2 1|1*9 ! 10 ! -         ! samples   ! 8
            AF=1                          ! 0|0|0|1*4 0|0|0|0 ! 5  ! -         ! samples   ! 8
            AF=1;AC=4;AN=4                ! ./.*8 1|1*2       ! 10 ! -         ! samples   ! 8
            AF=1                          ! ./.*9 0|0*5 1|1*5 ! 19 ! -         ! samples   ! 20
            AF=0.25                       ! ./. 0|0*8 1|1     ! 10 ! -         ! af        ! 10
            AF=0.25                       ! ./.*10 1|1        ! 10 ! -         ! af        ! 10
            AF=1;AC=5;AN=20               ! 0|0*8 1|1*2       ! 9  ! -         ! ac_an     ! 10
            AF=0.5;AC=1;AN=19             ! 0|0*8 1|1*2       ! 0  ! -         ! af        ! 20
            AC=1;AN=4                     ! 0|0*8 1|1*2       ! 0  ! -         ! ac_an     ! 10
            .                             ! 0/0*7 0/1*2 1/1   ! 0  ! -         ! genotypes ! 8
            AF=.                          ! 0|0*8 1|1*2       ! 2  ! -         ! genotypes ! 8
            AN=8                          ! 0 1 0/0 ./.       ! 0  ! -         ! genotypes ! 10
            .                             ! ./.*3 1/1         ! 0  ! -         ! genotypes ! 10
            """)
    void theFirstSourceThatARecordHasCountsInEveryFormOfFile(
            String info, String called, int chosen, String key, String source, int expected) throws IOException {
        List<String> calls = calls(called);
        String vcf = TestBuild.cohort(names(calls.size()), "c 2 A C " + info + " " + String.join(" ", calls));
        EveryForm built = EveryForm.build(folder, BASES, vcf, builder -> {
            builder.cover(PATHS);
            if (!key.equals("-")) {
                builder.coverFrequency(key);
            }
            return chosen == 0 ? builder : builder.samples(List.of(names(chosen).split(" ")));
        });
        assertThat(pathsWith('C', built.paths())).isEqualTo(expected);
        assertThat(built.summary().frequencySources()).isEqualTo(Map.of(source, 1L));
        assertThat(built.summary().warnings()).noneMatch(text -> text.contains("frequenc"));
    }

    @Test
    void genotypesOfAnyShapeAreCountedAsAPlainCountOfThemWouldBe() throws IOException {
        List<String> shapes = List.of("0|0", "0/0", "0|0", "0/1", "2|1", "./.", "2", "0|2|0", "./1");
        for (int seed = 0; seed < 6; seed++) {
            List<String> calls = new ArrayList<>(List.of("0|0"));
            new Random(seed).ints(30, 0, shapes.size()).mapToObj(shapes::get).forEach(calls::add);
            String alleles = String.join("", calls).replaceAll("\\D", "");
            String vcf = TestBuild.cohort(names(calls.size()), "c 2 A C,G . " + String.join(" ", calls));
            EveryForm built = EveryForm.build(folder, BASES, vcf, builder -> builder.cover(alleles.length()));
            assertThat(pathsWith('C', built.paths()))
                    .isEqualTo(alleles.replaceAll("[^1]", "").length());
            assertThat(pathsWith('G', built.paths()))
                    .isEqualTo(alleles.replaceAll("[^2]", "").length());
        }
    }

    private static TestBuild covered(String... vcfs) {
        return TestBuild.of(">c\n" + BASES, vcfs).set(Settings.COVER, Optional.of(PATHS));
    }

    @Test
    void genotypesThatAreReadOnlyForFrequenciesAreNeverRefused() {
        String vcf =
                TestBuild.cohort(names(5), "c 2 A C . 7:0/1:1 1:0/0 1:5/x 1").replace("\tGT\t", "\tDP:GT\t");
        assertThat(pathsWith('C', covered(vcf).graph().paths)).isEqualTo(10);
    }

    @ParameterizedTest
    @CsvSource({"10,SAMPLES,4", "9,AF,40"})
    void samplesInFilesOfTheirOwnAreCountedTogether(int files, FrequencySource source, int expected) {
        String[] vcfs = IntStream.range(0, files)
                .mapToObj(i -> TestBuild.cohort("s" + i, (i == 0 ? "c 2 A C" : "c 6 C T") + " AF=1 1|1"))
                .toArray(String[]::new);
        TestBuild build = covered(vcfs).allSamples();
        assertThat(pathsWith('C', build.graph().paths)).isEqualTo(expected);
        assertThat(build.report.alleles().frequencySources()).isEqualTo(Map.of(source, (long) files));
    }

    @Test
    void aWarningComesIfMostRecordsWithAUsedAlleleHaveNoFrequency() {
        String keys = "##INFO=<ID=MAF,Number=1>\n##INFO=<ID=AF_joint,Number=A>\n##INFO=<ID=FREQ,Number=.>\n#CHROM";
        TestBuild most = covered(TestBuild.vcf("c 1 G C,T AF_joint=0.5,0.1", "c 2 A C .", "c 3 T C AF=0.5")
                .replace("#CHROM", keys));
        most.text();
        assertThat(most.warnings)
                .singleElement()
                .asString()
                .contains("2 of 3 records", "GraphBuilder.coverFrequency", "'AF_joint'", "'FREQ'")
                .doesNotContain("MAF");

        TestBuild half = covered(TestBuild.vcf("c 1 G <NON_REF> .", "c 2 A C .", "c 3 T C AF=0"));
        half.text();
        assertThat(half.warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"AF_jiont", "AC"})
    void aKeyThatGivesNoFrequencyIsWarnedOf(String key) {
        TestBuild build = covered(TestBuild.vcf("c 2 A C AC=10;AN=40;AF_joint=0.5"))
                .set(Settings.COVER_FREQUENCY, Optional.of(key));
        assertThat(pathsWith('C', build.graph().paths)).isEqualTo(10);
        assertThat(build.warnings).singleElement().asString().contains("no record", "'" + key + "'");
    }

    @ParameterizedTest
    @CsvSource({"0,AF,above 0", "4,AF=1,one INFO key", "4,'',one INFO key"})
    void aKeyThatCannotBeUsedIsRefused(int cover, String key, String words) {
        assertThatThrownBy(new GraphBuilder(Path.of("ref.fa")).cover(cover).coverFrequency(key)::validate)
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(words);
    }
}
