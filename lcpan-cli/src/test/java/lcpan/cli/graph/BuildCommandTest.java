package lcpan.cli.graph;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import lcpan.core.internal.io.input.Input;
import lcpan.core.internal.io.input.LineBlocks;
import lcpan.testing.CommandRun;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BuildCommandTest {
    @TempDir
    private Path folder;

    private Path fasta;
    private Path vcf;
    private Path out;

    @BeforeEach
    void writeInputs() throws IOException {
        fasta = Files.writeString(folder.resolve("ref.fa"), ">1\nGATTRCA\n");
        vcf = Files.writeString(folder.resolve("vars.vcf"), """
                #CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO\tFORMAT\ta\tb
                chr1\t2\trs1\tA\tC,*\t.\t.\t.\tGT\t0|1\t1
                chr1\t3\t.\tT\t<NON_REF>,*\t.\t.\t.\tGT\t0|.\t0
                """);
        out = folder.resolve("out.gfa");
    }

    private static CommandRun lcpan(Object... args) {
        return CommandRun.of(Lcpan.commandFor(args.length == 0 ? "" : args[0].toString()), args);
    }

    private CommandRun build(Object... more) {
        return lcpan(Stream.concat(Stream.of("build", "-r", fasta, "-v", vcf), Stream.of(more))
                .toArray());
    }

    private List<String> files() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }

    @Test
    void theSummaryCountsEveryOutcomeOnce() {
        CommandRun run = build("-o", out, "--samples", "all");
        assertThat(run.status()).isZero();
        assertThat(run.err()).startsWith("""
                reference  1 contig, 7 bases
                variants   2 records, 1 of 4 alleles used, as 1 distinct edit
                  skipped  2: '*', which another record's deletion covers (as at chr1:2)
                  skipped  1: symbolic allele that spells no edit (as at chr1:3)
                samples    3 paths; taken as the reference: 1 missing allele, 0 overlapping edits, 0 skipped alleles
                graph      6 segments, 6 links
                note       1 IUPAC base turned into N
                note       the VCF's 'chr1' was taken as the FASTA's '1'
                note       the path '1' is named like a segment, which gfapy refuses. --ref-sample NAME avoids that
                time\s""");
        assertThat(build("-o", out, "--ref-sample", "hg").err()).doesNotContain("named like");
        assertThat(build("-o", out, "-q").err()).isEmpty();
    }

    @Test
    void theReportAndTheListOfSkippedAllelesSayTheSame() throws IOException {
        build("-o", out, "--report", folder.resolve("r.json"), "--skipped", folder.resolve("s.tsv"));
        assertThat(Files.readString(folder.resolve("r.json")).replaceAll("\\s", ""))
                .contains(
                        "\"alleles\":4,\"alleles_used\":1",
                        "\"spanning_deletion\":{\"count\":2,\"example\":\"chr1:2\"}",
                        "\"segments\":6",
                        "\"bases_turned_into_n\":1");
        assertThat(Files.readAllLines(folder.resolve("s.tsv")))
                .containsExactly(
                        "#contig\tpos\tid\tref\talt\treason\tfile\tline",
                        "chr1\t2\trs1\tA\t*\tspanning_deletion\t" + vcf + "\t2",
                        "chr1\t3\t.\tT\t<NON_REF>\tunsupported_symbol\t" + vcf + "\t3",
                        "chr1\t3\t.\tT\t*\tspanning_deletion\t" + vcf + "\t3");
    }

    @ParameterizedTest
    @CsvSource({"x.gfa,-q,false", "x.rgfa,-q,true", "x.rgfa.gz,-q,true", "x.rgfa,--gfa,false", "x.gfa.gz,--rgfa,true"})
    void theOutputsNameChoosesTheFormatUnlessAFlagDoes(String name, String flag, boolean rgfa) throws IOException {
        build("-o", folder.resolve(name), flag, "--no-paths");
        try (InputStream file = Files.newInputStream(folder.resolve(name))) {
            String text = new String((name.endsWith(".gz") ? new GZIPInputStream(file) : file).readAllBytes(), UTF_8);
            assertThat(text.contains("SN:Z:1")).isEqualTo(rgfa);
            assertThat(text).contains("S\t6\tCA").doesNotContain("\nP");
        }
    }

    @Test
    void compressedOutputIsWholeBgzfWithTheSameBytesOnAnyThreads() throws IOException {
        for (int threads : new int[] {1, 7}) {
            lcpan(
                    "build",
                    "-r",
                    CommandRun.EXAMPLE_FASTA,
                    "-v",
                    CommandRun.EXAMPLE_VCF,
                    "-l",
                    2,
                    "-t",
                    threads,
                    "-o",
                    folder.resolve(threads + ".gfa.gz"));
        }
        assertThat(folder.resolve("1.gfa.gz")).hasSameBinaryContentAs(folder.resolve("7.gfa.gz"));
        assertThat(LineBlocks.readAll(Input.of(folder.resolve("7.gfa.gz"))))
                .last()
                .asString()
                .startsWith("P\tchr20_slice");
    }

    @Test
    void samplesComeFromAListOrAFile() throws IOException {
        build("-o", out, "--samples", "b,a");
        String listed = Files.readString(out);
        assertThat(listed.lines().filter(line -> line.startsWith("P")).map(line -> line.split("\t")[1]))
                .containsExactly("1", "b#1#1", "a#1#1", "a#2#1");
        Files.delete(out);
        build("-o", out, "--samples", "@" + Files.writeString(folder.resolve("names"), "\uFEFFb \r\n\r\na\r\n"));
        assertThat(out).hasContent(listed);
    }

    @Test
    void samplesWithoutAnyCallGetAWarningEvenWhenQuiet() throws IOException {
        Files.writeString(vcf, Files.readString(vcf).replace("GT", "DS"));
        assertThat(build("-o", out, "--samples", "all", "-q").err()).contains("warning: no sample has a GT call");
    }

    @Test
    void verifyingOneContigLeavesAloneAnotherWhoseNameLooksLikeARangeOfIt() throws IOException {
        Files.writeString(fasta, ">1\nGATTACA\n>1:1-3\nCCC\n");
        build("-o", out);
        CommandRun run = lcpan("verify", out, "-r", fasta, "-v", vcf, "--region", "1", "-o", folder.resolve("checks"));
        assertThat(run.status()).as(run.err()).isZero();
    }

    @Test
    void aFailedRunLeavesTheOlderOutputAndNothingElse() throws IOException {
        Files.writeString(out, "old");
        Files.writeString(vcf, "1\t2\t.\tG\tC\t.\t.\t.\n");
        CommandRun run = build("-o", out, "--report", folder.resolve("r.json"), "--skipped", folder.resolve("s.tsv"));
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).startsWith("lcpan: REF differs").doesNotContain("\tat ");
        assertThat(out).hasContent("old");
        assertThat(files()).containsExactly("out.gfa", "ref.fa", "vars.vcf");
        assertThat(build("-o", out, "--debug").err()).contains("\tat lcpan.");
        assertThat(build("-o", out, "--on-mismatch", "skip").status()).isZero();
    }

    @Test
    void anOutputThatCannotBeWrittenIsFoundBeforeAnyInputIsRead() throws IOException {
        Files.writeString(vcf, "not a VCF");
        assertThat(build("-o", folder.resolve("no/out.gfa")).err()).contains("no/out.gfa", "no such folder");
        assertThat(build("-o", folder).err()).contains("it is a folder");
        assertThat(build("-o", Files.createSymbolicLink(folder.resolve("link"), fasta))
                        .err())
                .contains("also an input");
        assertThat(build("-o", out, "--tmp-dir", folder.resolve("no")).err()).contains("--tmp-dir");
        assertThat(build("-v", folder.resolve("gone.vcf"), "-o", out).err()).contains("gone.vcf: no such file");
    }

    @Test
    void aLinkIsWrittenThrough() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("link.gfa"), Path.of("out.gfa"));
        build("-o", link);
        assertThat(link).isSymbolicLink();
        assertThat(out).content().startsWith("H\t");
    }

    @ParameterizedTest
    @CsvSource({
        "-l 0,from 1 to 20",
        "-l 21,from 1 to 20",
        "-t 0,--threads",
        "--max-segment-length 0,from 1",
        "--gfa --rgfa,not both",
        "--samples all --expanded,--expanded",
        "--samples all --no-paths,--no-paths",
        "--ref-sample a#b,--ref-sample",
        "--unphased guess,as-written",
        "-v - -v -,standard input",
        "--report -,different files",
        "--levle 3,--level"
    })
    void badUsageExitsWith2(String args, String words) {
        CommandRun run = build((Object[]) args.split(" "));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(words, "lcpan build --help");
    }

    @Test
    void theCToolsFlagsWriteItsFileWithNoMergeStep() {
        Path prefix = folder.resolve("c");
        assertThat(lcpan(
                                "-vg",
                                "-r",
                                fasta,
                                "-v",
                                vcf,
                                "-p",
                                prefix,
                                "-l",
                                2,
                                "--thread",
                                2,
                                "--verbose",
                                "--tload-factor",
                                4)
                        .status())
                .isZero();
        build("-o", out, "--rgfa", "-l", 2);
        assertThat(folder.resolve("c.rgfa")).hasSameBinaryContentAs(out);
        lcpan("-vgx", "--ref", fasta, "--vcf", vcf, "--prefix", prefix, "--gfa", "--skip-masked");
        build("-o", out, "--expanded", "--skip-masked");
        assertThat(folder.resolve("c.gfa"))
                .hasSameBinaryContentAs(out)
                .content()
                .contains("\tGCTT\n", "P\t1:6-7");
    }
}
