package lcpan.cli.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

class QuickBuildTest {
    private static final List<String> WORDS = List.of(
            "-r a.fa",
            "--ref -",
            "-v a.vcf",
            "--vcf b.vcf",
            "-v -",
            "-o out.gfa",
            "--output x.gbz",
            "-l 3",
            "--level 99",
            "-l x",
            "-l 0x10",
            "-t 2",
            "--threads +4",
            "-t -1",
            "-q",
            "--quiet",
            "--gfa",
            "--rgfa",
            "--gbz",
            "--expanded",
            "--region c:1-5",
            "--region d",
            "--samples all",
            "--samples @f",
            "--samples a,b",
            "--cover 3",
            "--cover x",
            "--preset giraffe",
            "--parser HTSJDK",
            "--parser other",
            "--pass-only",
            "--passOnly",
            "--paths x",
            "--tmp-dir t",
            "--cover-samples ^a",
            "-o",
            "-v -q",
            "true",
            "--",
            "-h",
            "-qt2",
            "--level=4");

    /** The value of every option, by the name of its field. */
    private static Map<String, String> options(Object command) throws IllegalAccessException {
        Map<String, String> values = new TreeMap<>();
        for (Field field : command.getClass().getDeclaredFields()) {
            field.setAccessible(true);
            if (field.isAnnotationPresent(Mixin.class)) {
                values.putAll(options(field.get(command)));
            } else if (field.isAnnotationPresent(Option.class)) {
                values.put(field.getName(), Arrays.deepToString(new Object[] {field.get(command)}));
            }
        }
        return values;
    }

    @Test
    void whateverItTakesPicocliReadsTheSame() throws IllegalAccessException {
        Random random = new Random(1);
        int taken = 0;
        for (int trial = 0; trial < 600; trial++) {
            List<String> words = new ArrayList<>(List.of(WORDS.get(0)));
            random.ints(random.nextInt(5), 0, WORDS.size()).mapToObj(WORDS::get).forEach(words::add);
            Collections.shuffle(words, random);
            String options = String.join(" ", words);
            BuildCommand quick = QuickBuild.parse(("build " + options).split(" "));
            if (quick != null) {
                BuildCommand full = new BuildCommand();
                new CommandLine(full)
                        .setExpandAtFiles(false)
                        .setCaseInsensitiveEnumValuesAllowed(true)
                        .parseArgs(options.split(" "));
                assertThat(options(quick)).as(options).isEqualTo(options(full));
                taken++;
            }
        }
        assertThat(taken).isBetween(100, 500);
    }

    @Test
    void itKnowsEveryFlagOfPicocliButThoseThatNeedPicocli() {
        List<String> flags = new CommandLine(new BuildCommand())
                .getCommandSpec().options().stream()
                        .map(option -> option.longestName())
                        .filter(flag ->
                                !List.of("--help", "--version", "--debug").contains(flag))
                        .toList();
        assertThat(QuickBuild.flags())
                .as("the fields, each named after its flag")
                .containsExactlyInAnyOrderElementsOf(flags);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "stats -r a.fa",
                "build",
                "build -v a.vcf",
                "build -r a.fa --debug",
                "build -r a -r b",
                "build -r a --samples ^@list"
            })
    void otherCommandLinesAreLeftToPicocli(String line) {
        assertThat(QuickBuild.parse(line.split(" "))).isNull();
    }
}
