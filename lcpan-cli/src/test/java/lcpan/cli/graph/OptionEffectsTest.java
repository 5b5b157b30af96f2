package lcpan.cli.graph;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import lcpan.testing.CommandRun;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each flag reaches the code that uses it: the same command gives another result without it. */
class OptionEffectsTest {
    private static final String REFERENCE = "GATTACAGGCTTAACCGTCA";

    @TempDir
    private Path folder;

    private Path fasta;
    private Path vcf;
    private Path graph;

    @BeforeEach
    void writeReference() throws IOException {
        fasta = Files.writeString(folder.resolve("ref.fa"), ">c\n" + REFERENCE + "\n");
        graph = folder.resolve("out.gfa");
        Files.writeString(folder.resolve("names.txt"), "NC_1 c\n");
        Files.writeString(folder.resolve("ins.fa"), ">alu\nCCCC\n");
        Files.writeString(folder.resolve("samples.txt"), "b\n");
    }

    /** Records have spaces for tabs. */
    private void writeVcf(String samples, String... records) throws IOException {
        String text = "#CHROM POS ID REF ALT QUAL FILTER INFO FORMAT " + samples + "\n" + String.join("\n", records);
        vcf = Files.writeString(folder.resolve("vars.vcf"), text.replace(' ', '\t') + "\n");
    }

    /** In the options, ~ stands for the test's folder. */
    private CommandRun lcpan(String command, String options, Object... more) {
        Stream<String> words = Stream.of(options.split(" "))
                .filter(word -> !word.isEmpty())
                .map(word -> word.replace("~", folder.toString()));
        return CommandRun.of(
                new Lcpan(),
                Stream.of(Stream.of(command, "-r", fasta, "-v", vcf), words, Stream.of(more))
                        .flatMap(part -> part)
                        .toArray());
    }

    /** Builds the graph, and returns the bases of each path. */
    private Map<String, String> paths(String options) throws IOException {
        CommandRun run = lcpan("build", options, "-o", graph);
        assertThat(run.status()).as(run.err()).isZero();
        Map<String, String> segments = new HashMap<>();
        Map<String, String> paths = new LinkedHashMap<>();
        for (String line : Files.readAllLines(graph)) {
            String[] fields = line.split("\t");
            if (fields[0].equals("S")) {
                segments.put(fields[1] + "+", fields[2]);
            } else if (fields[0].equals("P")) {
                paths.put(
                        fields[1],
                        String.join(
                                "",
                                Stream.of(fields[2].split(","))
                                        .map(segments::get)
                                        .toList()));
            }
        }
        return paths;
    }

    private String picture(String options) throws IOException {
        assertThat(lcpan("view", options, "--region", "c", "-o", folder.resolve("c.svg"))
                        .status())
                .isZero();
        return Files.readString(folder.resolve("c.svg"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --pass-only           | c 2 . A C . LowQual .           | GCTTACAGGCTTAACCGTCA | GATTACAGGCTTAACCGTCA
            --breakends           | c 4 . T T[c:11[ . . .           | GATTACAGGCTTAACCGTCA | GATTTTAACCGTCA
            --rename ~/names.txt  | NC_1 2 . A C . . .              | GATTACAGGCTTAACCGTCA | GCTTACAGGCTTAACCGTCA
            --insertions ~/ins.fa | c 2 alu A <INS> . . .           | GATTACAGGCTTAACCGTCA | GACCCCTTACAGGCTTAACCGTCA
            --caller manta        | c 2 . A <INS> . . END=5;SVINSSEQ=GG | GAGGTTACAGGCTTAACCGTCA | GAGGCAGGCTTAACCGTCA
            """)
    void anInputOptionChangesTheHaplotypeInBuildVerifyAndView(String option, String record, String without, String with)
            throws IOException {
        writeVcf("s", record + " GT 1", "c 19 . C G . PASS . GT 0");
        assertThat(paths("--samples all")).containsEntry("s#1#c", without);
        assertThat(paths("--samples all " + option)).containsEntry("s#1#c", with);

        assertThat(lcpan("verify", option + " --samples all -o ~/checks", graph).status())
                .isZero();
        assertThat(lcpan("verify", "--samples all -o ~/checks", graph).err())
                .contains("sample paths spell their genotypes: 1 failed");
        assertThat(picture(option)).isNotEqualTo(picture(""));
    }

    @ParameterizedTest
    @CsvSource({"^b, a c", "^@~/samples.txt, a c", "'^a,c', b", "@~/samples.txt, b", "'c,a', c a"})
    void samplesAreChosenOrLeftOut(String list, String chosen) throws IOException {
        writeVcf("a b c", "c 2 . A C . . . GT 1 0 1");
        assertThat(paths("--samples " + list).keySet().stream().skip(1).map(name -> name.replace("#1#c", "")))
                .containsExactly(chosen.split(" "));
        assertThat(lcpan("verify", "-o ~/checks --samples " + list, graph).status())
                .isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            --samples x                    | 1 | lcpan: --samples: no VCF has 'x'
            --samples ^x                   | 1 | lcpan: --samples: no VCF has 'x'
            --samples ^a,b                 | 1 | lcpan: --samples leaves out every sample
            --samples ^                    | 2 | --samples names no sample
            --cover 2 --cover-samples x    | 1 | lcpan: --cover-samples: no VCF has 'x'
            --cover 2 --cover-samples ^x   | 1 | lcpan: --cover-samples: no VCF has 'x'
            --cover 2 --cover-samples ,    | 2 | --cover-samples names no sample
            --cover-samples a              | 2 | --cover-samples needs --cover above 0
            --cover-samples a --expanded   | 2 | --cover-samples cannot go with --expanded
            --cover-samples a --no-paths   | 2 | --no-paths leaves no path for --cover-samples
            --samples ^@~/samples.txt -o ~/samples.txt | 1 | samples.txt
            """)
    void aMistakeInTheSamplesIsReportedUnderTheFlagThatWasGiven(String options, int status, String message)
            throws IOException {
        writeVcf("a b", "c 2 . A C . . . GT 1 0");
        CommandRun run = lcpan("build", options.contains("-o ") ? options : options + " -o ~/out.gfa");
        assertThat(run.status()).isEqualTo(status);
        assertThat(run.err()).contains(message);
    }

    @ParameterizedTest
    @CsvSource({"together, C G", "apart, C A", "^apart, C G"})
    void theCoverKeepsAllelesAsItsSamplesHaveThem(String samples, String pair) throws IOException {
        writeVcf("together apart", "c 2 . A C . . AF=0.5 GT 1|0 1|0", "c 5 . A G . . AF=0.5 GT 1|0 0|1");
        Map<String, String> paths = paths("--cover 8 --cover-samples " + samples);
        assertThat(paths.keySet()).hasSize(9).allMatch(name -> name.equals("c") || name.startsWith("cover#"));
        // Four paths have the C, and the cover may give one of them the other neighbour.
        assertThat(paths.values())
                .filteredOn(bases -> pair.equals(bases.charAt(1) + " " + bases.charAt(4)))
                .hasSizeBetween(3, 4);
    }

    @Test
    void gbzIsChosenByItsFlagOrByTheOutputsName() throws IOException {
        writeVcf("s", "c 2 . A C . . AF=0.5 GT 1");
        assertThat(lcpan("build", "-o ~/named.gbz").status()).isZero();
        assertThat(lcpan("build", "--gbz -o ~/flagged").status()).isZero();
        assertThat(Files.readString(folder.resolve("flagged"), ISO_8859_1)).startsWith("GBZ ");
        assertThat(folder.resolve("flagged")).hasSameBinaryContentAs(folder.resolve("named.gbz"));

        assertThat(lcpan("build", "--cover 0 -o ~/bare.gbz").err())
                .contains("warning: the GBZ lacks 1 edit", "--cover above 0");
        for (String clash : List.of("--gbz -o ~/x.gz", "-o ~/x.gbz.gz", "--gfa -o ~/x.gbz", "--rgfa -o ~/x.gbz")) {
            assertThat(lcpan("build", clash).status()).as(clash).isEqualTo(2);
        }
    }

    @Test
    void aHigherCompressionLevelGivesTheSameTextInFewerBytes() throws IOException {
        fasta = CommandRun.EXAMPLE_FASTA;
        vcf = CommandRun.EXAMPLE_VCF;
        assertThat(lcpan("build", "-q -o ~/out.gfa").err()).isEmpty();
        for (int level : List.of(1, 9)) {
            assertThat(lcpan("build", "-q -o ~/" + level + ".gfa.gz --compression-level " + level)
                            .err())
                    .isEmpty();
            try (InputStream text = new GZIPInputStream(Files.newInputStream(folder.resolve(level + ".gfa.gz")))) {
                assertThat(graph).hasBinaryContent(text.readAllBytes());
            }
        }
        assertThat(Files.size(folder.resolve("9.gfa.gz"))).isLessThan(Files.size(folder.resolve("1.gfa.gz")));
    }

    @ParameterizedTest
    @CsvSource({"out.gfa", "out.gbz"})
    void aCompressionLevelWithoutBgzfIsWarnedOf(String name) throws IOException {
        writeVcf("s", "c 2 . A C . . AF=0.5 GT 1");
        CommandRun run = lcpan("build", "-q --compression-level 9 -o ~/" + name);
        assertThat(run.status()).isZero();
        assertThat(run.err())
                .startsWith("lcpan: warning: --compression-level has no effect")
                .hasLineCount(1);
    }

    @Test
    void mergedRangesHaveTheWalksOfOneBuildOfBoth() throws IOException {
        writeVcf("s", "c 2 . A ACCC . . . GT 1|0", "c 14 . ACC A . . . GT 1|1");
        String options = "--samples all --path-style walk ";
        lcpan("build", options + "--region c:1-10 -o ~/left.gfa");
        lcpan("build", options + "--region c:11-20 -o ~/right.gfa");
        lcpan("build", options + "--region c:1-10 --region c:11-20 -o ~/both.gfa");
        CommandRun merge = CommandRun.of(
                new Lcpan(), "merge", folder.resolve("left.gfa"), folder.resolve("right.gfa"), "-o", graph);
        assertThat(merge.err()).contains("moved the range of 1 W line ");
        assertThat(graph)
                .content()
                .contains("W\ts\t1\tc\t13\t21\t")
                .isEqualTo(Files.readString(folder.resolve("both.gfa")));
        assertThat(lcpan("verify", "--samples all --region c:1-10 --region c:11-20 -o ~/checks", graph)
                        .status())
                .isZero();
    }
}
