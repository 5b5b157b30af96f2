package lcpan.graph.internal.pipeline.driver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import lcpan.graph.internal.settings.Settings;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The same haplotypes come back, however a caller wrote them. */
class DialectsTest {
    private static TestBuild build(DrawnHaplotypes drawn, String vcf) {
        TestBuild build = TestBuild.of(">c\n" + drawn.bases(), vcf).allSamples();
        build.set(Settings.BREAKENDS, true);
        return build;
    }

    private static void assertSpells(DrawnHaplotypes drawn, TestBuild build, int seed) {
        Map<String, String> joined = new HashMap<>();
        build.graph().paths.forEach((name, bases) -> joined.merge(name.split(":")[0], bases, String::concat));
        for (int i = 0; i < DrawnHaplotypes.PLOIDY; i++) {
            assertThat(joined.get("s#" + (i + 1) + "#c")).as("seed %d", seed).isEqualTo(drawn.haplotype(i));
        }
        assertThat(build.warnings).isEmpty();
        assertThat(build.report.calls().overlapping()).isZero();
    }

    @ParameterizedTest
    @EnumSource
    void everyDialectGivesTheHaplotypesThatWereDrawn(DrawnHaplotypes.Dialect dialect) {
        for (int seed = 0; seed < 25; seed++) {
            Random random = new Random(seed);
            DrawnHaplotypes drawn = DrawnHaplotypes.draw(random);
            TestBuild build = build(drawn, drawn.vcf(dialect, random));
            build.threads = 1 + seed % 2;
            build.set(Settings.MEMORY_BUDGET_BYTES, seed % 3 == 0 ? 0 : Long.MAX_VALUE);
            assertSpells(drawn, build, seed);
        }
    }

    /** A bubble that a boundary cuts is skipped, and the records nested in it then spell the haplotype. */
    @ParameterizedTest
    @EnumSource
    void rangesThatTileTheContigAtTheEndsOfEventsSpellEachHaplotypeWhole(DrawnHaplotypes.Dialect dialect) {
        for (int seed = 0; seed < 25; seed++) {
            Random random = new Random(seed);
            DrawnHaplotypes drawn = DrawnHaplotypes.draw(random);
            String vcf = drawn.vcf(dialect, random);
            TestBuild build = build(drawn, vcf);
            int start = 0;
            for (DrawnHaplotypes.Event event : drawn.events()) {
                // Trimming may move a spelled edit along a repeat, but never past a SNP's own record.
                int end = random.nextBoolean() ? event.start() : event.end();
                boolean mayCut = dialect != DrawnHaplotypes.Dialect.NESTED || event.kind() == DrawnHaplotypes.Kind.SNP;
                if (mayCut && random.nextBoolean()) {
                    build.addRegions("c:" + (start + 1) + "-" + end);
                    start = end;
                }
            }
            build.addRegions("c:" + (start + 1) + "-" + drawn.bases().length());
            assertSpells(drawn, build, seed);
            assertThat(build.report.alleles().records()).isEqualTo(vcf.lines().count() - 2);
        }
    }

    @ParameterizedTest
    @EnumSource
    void htsjdkAsTheParserLosesNothingThatADialectNeeds(DrawnHaplotypes.Dialect dialect) {
        Random random = new Random(1);
        DrawnHaplotypes drawn = DrawnHaplotypes.draw(random);
        // htsjdk refuses an ALT that equals REF, as the inversion of a palindrome does.
        String vcf = drawn.vcf(dialect, random).replaceAll("(?m)^c\t\\d+\t\\.\t(\\w+)\t\\1\t.*\n", "");
        assertSpells(drawn, build(drawn, vcf).set(Settings.VALIDATE_WITH_HTSJDK, true), 1);
    }
}
