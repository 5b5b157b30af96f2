package lcpan.cli.graph;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static lcpan.testing.CommandRun.EXAMPLE_FASTA;
import static lcpan.testing.CommandRun.EXAMPLE_VCF;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import lcpan.testing.CommandRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GraphToolsTest {
    @TempDir
    Path folder;

    private static CommandRun lcpan(String options, Object... args) {
        Stream<String> words = Stream.of(options.split(" ")).filter(word -> !word.isEmpty());
        return CommandRun.of(new Lcpan(), Stream.concat(Stream.of(args), words).toArray());
    }

    private Path build(String name, Path fasta, Path vcf, String options) {
        Path graph = folder.resolve(name);
        CommandRun run = lcpan(options, "build", "-r", fasta, "-v", vcf, "-o", graph);
        assertThat(run.status()).as(run.err()).isZero();
        return graph;
    }

    private CommandRun verify(Path graph, String options) {
        return lcpan(options, "verify", graph, "-r", EXAMPLE_FASTA, "-v", EXAMPLE_VCF, "-o", folder.resolve("counts"));
    }

    @ParameterizedTest
    @CsvSource({
        "'', ''",
        "--rgfa --samples all, --samples all",
        "--samples all --ref-sample HG00096, --samples all",
        "--rgfa --no-paths, ''",
        "--samples all --ref-sample r, ''",
        "--samples all --ref-sample r --path-style walk --skip-masked, --skip-masked --samples all",
        "--expanded, --no-pairs",
        "--cover 2 --samples all --path-style walk, --samples all",
        "--rgfa --region chr20_slice:1001-9000, --region chr20_slice:1001-9000",
        "--ref-sample r --path-style walk --region chr20_slice:1001-9000, --region chr20_slice:1001-9000"
    })
    void verifyPassesEveryStyleOfBuild(String buildOptions, String verifyOptions) {
        Path graph = build("g.gfa.gz", EXAMPLE_FASTA, EXAMPLE_VCF, buildOptions);

        CommandRun run = verify(graph, verifyOptions + " --format tsv");

        assertThat(run.status()).as(run.err()).isZero();
        assertThat(folder.resolve("counts")).content().containsPattern("\nalleles\t[1-9]\\d+\t0\n");
    }

    @ParameterizedTest
    @CsvSource({
        "--no-paths, '', no reference path covers",
        "--expanded, '', and then",
        "--samples HG00096, --samples all, has no path on",
        "--region chr20_slice:1001-9000, '', no reference path covers",
        "'', --region chr20_slice:1001-9000, does not lie within"
    })
    void verifyFailsAGraphThatHoldsLessThanIsAsked(String buildOptions, String verifyOptions, String failure) {
        Path graph = build("g.gfa", EXAMPLE_FASTA, EXAMPLE_VCF, buildOptions);

        CommandRun run = verify(graph, verifyOptions + " --format json");

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains(failure);
        assertThat(folder.resolve("counts")).content().contains("\"passed\" : false", failure);
    }

    @ParameterizedTest
    @CsvSource({
        "table, '(?m)^links +11,203$'",
        "tsv, '(?m)^9271\t11203\t251881\t1881\t27\\.17\t'",
        "json, '\"non_reference_bases\" : 1881,'"
    })
    void statsGivesTheExamplesFigures(String format, String pattern) {
        Path graph = build("g.gfa", EXAMPLE_FASTA, EXAMPLE_VCF, "");

        lcpan("--format " + format, "stats", graph, "-o", folder.resolve("stats"));

        assertThat(folder.resolve("stats")).content().containsPattern(pattern);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "--rgfa", "--ref-sample r --path-style walk"})
    void contigsBuiltApartMergeIntoTheLinesOfAWholeBuild(String style) throws IOException {
        Path fasta = Files.writeString(folder.resolve("r.fa"), ">1\nGATTACAGATTACA\n>b:2\nCCATGGTACCAT\n>c\nACGT\n");
        Path vcf = Files.writeString(folder.resolve("v.vcf"), """
                #CHROM POS ID REF ALT QUAL FILTER INFO FORMAT s
                1 2 . A C . . . GT 0|1
                b:2 3 . A <INV> . . END=8 GT 1|0
                """.replace(' ', '\t'));
        String options = style + " -l 1 --samples all";
        List<Object> args = new ArrayList<>(List.of("merge", "-o", folder.resolve("merged.gfa")));
        for (String contig : List.of("1", "b:2", "c")) {
            args.add(build(args.size() + ".gfa.gz", fasta, vcf, options + " --region " + contig));
        }

        assertThat(lcpan("", args.toArray()).status()).isZero();

        assertThat(Files.readAllLines(folder.resolve("merged.gfa")))
                .isEqualTo(Files.readAllLines(build("whole.gfa", fasta, vcf, options)));
    }

    @Test
    void aRefusedMergeLeavesNoFile() throws IOException {
        Path graph = build("g.gfa", EXAMPLE_FASTA, EXAMPLE_VCF, "");
        Path copy = Files.copy(graph, folder.resolve("copy.gfa"));

        CommandRun run = lcpan("", "merge", graph, copy, "-o", folder.resolve("merged.gfa"));

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("'chr20_slice' is in");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("g.gfa", "copy.gfa");
    }

    @Test
    void mergeDoesNotWriteGfaUnderAGbzName() {
        CommandRun run = lcpan("", "merge", folder.resolve("g.gfa"), "-o", folder.resolve("merged.GBZ"));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("not GBZ");
    }

    @Test
    void theCToolsOverlapFlagIsIgnoredWithVgAndRefusedWithVgx() {
        Path prefix = folder.resolve("c");
        assertThat(CommandRun.of(new CToolCommand(), "-vg", "-s", "-r", EXAMPLE_FASTA, "-v", EXAMPLE_VCF, "-p", prefix)
                        .status())
                .isZero();
        assertThat(folder.resolve("c.rgfa"))
                .hasSameBinaryContentAs(build("g.rgfa", EXAMPLE_FASTA, EXAMPLE_VCF, "--rgfa"));
        CommandRun expanded = CommandRun.of(new CToolCommand(), "-vgx", "-s", "-r", EXAMPLE_FASTA, "-p", prefix);
        assertThat(expanded.status()).isEqualTo(2);
        assertThat(expanded.err()).contains("overlapping segments");
    }

    @ParameterizedTest
    @ValueSource(strings = {"stats", "verify", "merge"})
    void aGbzIsRefusedWithAdvice(String command) throws IOException {
        Path gbz = Files.write(folder.resolve("g.gbz"), Arrays.copyOf("GBZ \1".getBytes(US_ASCII), 64));
        CommandRun run =
                command.equals("verify") ? verify(gbz, "") : lcpan("", command, gbz, "-o", folder.resolve("out"));
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("g.gbz", "this is a GBZ graph", "convert");
    }

    @ParameterizedTest
    @ValueSource(strings = {"pansn", "walk"})
    void theCoversShortPathsAreTakenByVerifyStatsAndMerge(String style) throws IOException {
        Path fasta = Files.writeString(folder.resolve("r.fa"), ">hg38#0#c\nGATTACAGATTACA\n");
        Path vcf = Files.writeString(folder.resolve("v.vcf"), """
         #CHROM POS ID REF ALT QUAL FILTER INFO FORMAT s
         hg38#0#c 2 . A C,G,TTTTT . . . GT 3|1
         hg38#0#c 9 . A C,G,T . . . GT 0|2
         """.replace(' ', '\t'));
        String options = "--cover 1 --samples all --ref-sample x --path-style " + style + " --region hg38#0#c:";
        Path merged = folder.resolve("merged.gfa");
        CommandRun merge = lcpan(
                "",
                "merge",
                "-o",
                merged,
                build("1.gfa", fasta, vcf, options + "1-7"),
                build("2.gfa", fasta, vcf, options + "8-14"));
        assertThat(merge.status()).as(merge.err()).isZero();
        assertThat(merged).content().containsPattern("cover[#\t]2[#\t]c");
        CommandRun verify = lcpan(
                "--samples all --region hg38#0#c:1-7 --region hg38#0#c:8-14",
                "verify",
                merged,
                "-r",
                fasta,
                "-v",
                vcf,
                "-o",
                folder.resolve("counts"));
        assertThat(verify.status()).as(verify.err()).isZero();
        lcpan("", "stats", merged, "-o", folder.resolve("stats"));
        assertThat(folder.resolve("stats")).content().containsPattern("non-reference bases +10\n");
    }
}
