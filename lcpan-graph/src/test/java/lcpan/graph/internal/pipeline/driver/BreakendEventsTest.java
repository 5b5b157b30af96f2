package lcpan.graph.internal.pipeline.driver;

import static lcpan.graph.internal.pipeline.driver.NaiveEdit.reverseComplement;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import lcpan.graph.SkipReason;
import lcpan.graph.internal.settings.Settings;
import lcpan.testing.RandomDna;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Events that take more than one junction. Positions are between bases, from 0. */
class BreakendEventsTest {
    private static final String BASES = RandomDna.uniform(new Random(1), 5000);

    private static String record(int pos, String alt, String event) {
        return "c " + pos + " N " + alt + " EVENT=" + event + " 1";
    }

    /** The two mates by which a haplotype leaves at a, has some bases, and goes backwards from b. */
    private static List<String> entry(int a, String bases, int b, String event) {
        return List.of(
                record(a, "N" + bases + "]c:" + b + "]", event),
                record(b, "N" + reverseComplement(bases) + "]c:" + a + "]", event));
    }

    /** The two mates by which it goes backwards to c, has some bases, and goes on at d. */
    private static List<String> exit(int c, String bases, int d, String event) {
        return List.of(
                record(c + 1, "[c:" + (d + 1) + "[" + reverseComplement(bases) + "N", event),
                record(d + 1, "[c:" + (c + 1) + "[" + bases + "N", event));
    }

    private static List<String> jump(int from, int to) {
        return List.of(record(from, "N[c:" + (to + 1) + "[", "."));
    }

    @SafeVarargs
    private static String vcf(List<String>... junctions) {
        List<String> records = new ArrayList<>();
        for (List<String> junction : junctions) {
            records.addAll(junction);
        }
        records.sort((one, other) -> Integer.parseInt(one.split(" ")[1]) - Integer.parseInt(other.split(" ")[1]));
        return TestBuild.cohort("s", records.toArray(String[]::new));
    }

    private static TestBuild build(String bases, String vcf) {
        return TestBuild.of(">c\n" + bases, vcf).allSamples().set(Settings.BREAKENDS, true);
    }

    private static String inverted(String bases, int a, int c, int b, int d) {
        return bases.substring(0, a) + reverseComplement(bases.substring(c, b)) + bases.substring(d);
    }

    private static String haplotype(TestBuild build) {
        StringBuilder joined = new StringBuilder();
        build.graph().paths.forEach((name, bases) -> joined.append(name.startsWith("s#") ? bases : ""));
        return joined.toString();
    }

    @Test
    void anInversionLosesAndGainsWhatItsJunctionsSayFromEitherMateAndInAnyRange() {
        for (int seed = 0; seed < 200; seed++) {
            Random random = new Random(seed);
            int apart = List.of(0, 3, 50, 1000).get(seed % 4);
            String event = apart > 50 ? "e" : ".";
            int a = 1200;
            int b = a + 1 + random.nextInt(List.of(20, 2000).get(random.nextInt(2)));
            int c = Math.min(b - 1, a + random.nextInt(-apart, apart + 1));
            int d = Math.max(c + 1, b + random.nextInt(-apart, apart + 1));
            String first = RandomDna.uniform(random, random.nextInt(3) * random.nextInt(30));
            String second = RandomDna.uniform(random, random.nextInt(3) * random.nextInt(30));
            List<String> records = new ArrayList<>();
            for (List<String> mates : List.of(entry(a, first, b, event), exit(c, second, d, event))) {
                int which = random.nextInt(3);
                records.addAll(which == 2 ? mates : List.of(mates.get(which)));
            }
            Collections.shuffle(records, random);
            TestBuild build = build(BASES, TestBuild.cohort("s", records.toArray(String[]::new)));
            if (random.nextBoolean()) {
                int from = Math.min(a, c) - (d <= a ? 1 : 0);
                int to = Math.max(b, d);
                build.addRegions("c:1-" + from, "c:" + (from + 1) + "-" + to, "c:" + (to + 1) + "-5000");
            }
            assertThat(haplotype(build))
                    .as("seed %d", seed)
                    .isEqualTo(BASES.substring(0, a)
                            + first
                            + reverseComplement(BASES.substring(c, b))
                            + second
                            + BASES.substring(d));
            assertThat(build.report.edits()).isOne();
            assertThat(build.report.alleles().used()).isEqualTo(records.size());
            assertThat(build.report.alleles().alleles()).isEqualTo(records.size());
            assertThat(build.warnings).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "1250,3050,e,f,true", "1251,3000,e,f,false", "1200,2949,.,.,false",
        "200,4000,e,e,true", "199,3000,e,e,false", "1200,4001,e,e,false"
    })
    void junctionsPairWithinFiftyBasesOrWithinAThousandInOneEvent(
            int c, int d, String event, String otherEvent, boolean paired) {
        TestBuild build = build(BASES, vcf(entry(1200, "", 3000, event), exit(c, "", d, otherEvent)));
        assertThat(haplotype(build)).isEqualTo(paired ? inverted(BASES, 1200, c, 3000, d) : BASES);
        assertThat(build.report.alleles().used()).isEqualTo(paired ? 4 : 0);
    }

    @Test
    void junctionsWithNoBasesToReverseAreNoPair() {
        TestBuild build = build(BASES, vcf(entry(100, "", 110, "e"), exit(110, "", 120, "e")));
        assertThat(haplotype(build)).isEqualTo(BASES);
    }

    @Test
    void aPartnerOfTheSameEventGoesBeforeANearerOneInEveryFormOfFile(@TempDir Path folder) throws IOException {
        List<String> uncalled = exit(1200, "", 3000, "f").stream()
                .map(record -> record.replaceFirst("1$", "0"))
                .toList();
        String vcf = vcf(entry(1200, "", 3000, "e"), uncalled, exit(1300, "", 3100, "e"));
        EveryForm built = EveryForm.build(
                folder, BASES, vcf, builder -> builder.allSamples().breakends(true));
        assertThat(built.paths()).containsEntry("s#1#c", inverted(BASES, 1200, 1300, 3000, 3100));
    }

    @Test
    void aPlainInversionHasNoSegmentOfItsOwn() {
        TestBuild build = build("GATTCAGC", vcf(entry(2, "", 5, "."), exit(2, "", 5, ".")));
        assertThat(build.graph().segments).containsExactly("GA", "TTC", "AGC");
    }

    @ParameterizedTest
    @CsvSource({"1000000,true", "1000001,false"})
    void anInversionOfMoreThanOneMegabaseIsPlainAndWarnedOf(int length, boolean spelled) {
        String bases = BASES.repeat(201);
        int b = 110 + length;
        TestBuild build = build(bases, vcf(entry(100, "", b, "."), exit(110, "", b + 5, ".")));
        assertThat(haplotype(build))
                .isEqualTo(spelled ? inverted(bases, 100, 110, b, b + 5) : inverted(bases, 100, 100, b, b));
        assertThat(build.warnings).hasSize(spelled ? 0 : 1).allMatch(text -> text.contains("4 records"));
    }

    @Test
    void anInversionThatCopiesBasesFromOutsideItsRangeIsSkipped() {
        TestBuild build = build(BASES, vcf(entry(100, "", 200, "."), exit(90, "", 200, ".")))
                .addRegions("c:96-300");
        assertThat(haplotype(build)).isEqualTo(BASES.substring(95, 300));
        assertThat(build.report.alleles().skipped()).containsOnlyKeys(SkipReason.OUTSIDE_REGION);
    }

    @ParameterizedTest
    @CsvSource({"30,100031,1", "30,100032,0", "31,41,0"})
    void aBreakendAfterARangeReachesToItsMateFromAHundredThousandBasesAway(int mate, int pos, int counted) {
        TestBuild build = build(BASES.repeat(21), vcf(List.of(record(pos, "]c:" + mate + "]N", "."))))
                .addRegions("c:1-30");
        build.text();
        assertThat(build.report.alleles().alleles()).isEqualTo(counted);
    }

    private static List<String> warningsOf(String vcf) {
        TestBuild build = build(BASES, vcf);
        build.text();
        return build.warnings;
    }

    @Test
    void aRangeThatIsMovedOrCopiedIsWarnedOf() {
        assertThat(warningsOf(vcf(jump(1000, 1500), jump(3000, 1004), jump(1490, 3000))))
                .singleElement()
                .asString()
                .contains("moved", "3 records");
        assertThat(List.of(
                        vcf(jump(3000, 1000), jump(1500, 3050)),
                        vcf(jump(1000, 2000), jump(3000, 950)),
                        vcf(jump(1000, 1020), entry(1020, "", 3000, "."), exit(1000, "", 3000, ".")),
                        vcf(jump(2000, 2500), entry(1000, "", 2500, "."), exit(1000, "", 2000, "."))))
                .allSatisfy(vcf ->
                        assertThat(warningsOf(vcf)).singleElement().asString().contains("moved"));
    }

    @Test
    void eventsThatOnlyTouchOrHoldEachOtherAreNoMove() {
        assertThat(List.of(
                        vcf(jump(1000, 2000), jump(2000, 1000)),
                        vcf(jump(1000, 2000), jump(3000, 2000)),
                        vcf(jump(2000, 3000), jump(2000, 1000)),
                        vcf(jump(1000, 2000), jump(1000, 3000)),
                        vcf(jump(1051, 2949), jump(3000, 1000)),
                        vcf(jump(10, 20), jump(40, 30)),
                        vcf(
                                entry(500, "", 1000, "."),
                                exit(500, "", 1000, "."),
                                jump(1000, 2000),
                                entry(2000, "", 2500, "."),
                                exit(2000, "", 2500, "."))))
                .allSatisfy(vcf -> assertThat(warningsOf(vcf)).isEmpty());
    }
}
