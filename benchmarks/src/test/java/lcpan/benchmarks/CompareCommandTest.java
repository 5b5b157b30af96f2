package lcpan.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompareCommandTest {
    @TempDir
    Path folder;

    @BeforeEach
    void needsGnuTime() {
        assumeTrue(Files.isExecutable(Path.of("/usr/bin/time")));
    }

    /** A stand-in that notes its name, the files that it finds in its folder, and its arguments. */
    private Path script(String name, String body) throws IOException {
        String text = "#!/bin/sh\necho " + name + " $(ls) \"$@\" >>'" + folder.resolve("calls") + "'\n" + body + "\n";
        return Files.setPosixFilePermissions(
                Files.writeString(folder.resolve(name), text), PosixFilePermissions.fromString("rwx------"));
    }

    private Run compare(Object... options) throws IOException {
        List<Object> words = new ArrayList<>(List.of("compare", "--scratch", folder.resolve("scratch")));
        words.addAll(List.of("-r", Files.writeString(folder.resolve("a $b.fa"), ">c\nA\n")));
        words.addAll(List.of("-v", Files.writeString(folder.resolve("v.vcf"), "#CHROM\n")));
        words.addAll(List.of(options));
        return Run.of(words.toArray());
    }

    @Test
    void theSidesTakeTurnsInEmptyFoldersAfterAWarmUp() throws IOException {
        Path ours = script("ours", "echo S >graph.rgfa");
        Path peer = script("peer", "touch graph.log");
        script("lcpan-merge.sh", "echo SSSSS >graph.rgfa");

        Run run = compare("--ours", ours, "--peer", peer, "--runs", 2, "-l", 4, "-t", 3);

        String job = "-r " + folder.resolve("a $b.fa") + " -v " + folder.resolve("v.vcf") + " -l 4 -t 3 --rgfa";
        String round = "ours build -q " + job + " -o graph.rgfa\npeer -vg " + job
                + " -p graph\nlcpan-merge.sh graph.log graph.log\n";
        assertThat(folder.resolve("calls")).hasContent(round.repeat(3));
        assertThat(run.out()).startsWith("median of 2").containsPattern("peer / ours .* 3\\.00\n");
        assertThat(folder.resolve("scratch")).isEmptyDirectory();
    }

    @Test
    void vgIsTimedThroughToItsGfa() throws IOException {
        Run run =
                compare("--ours", script("ours", "echo S >graph.rgfa"), "--vg", script("vg", "echo SSS"), "--runs", 1);
        assertThat(folder.resolve("calls"))
                .content()
                .contains("construct -m 64 -N -S -f -t 2", "convert -f -t 2 graph.vg");
        assertThat(run.out()).containsPattern("vg / ours .* 2\\.00\n");
    }

    @Test
    void eachSideMayHaveItsOwnOptionsAndOutput() throws IOException {
        Path ours = script("ours", "for name; do :; done; echo $name >$name");
        assertThat(compare("--ours", ours, "--with", "-o a", "--against", "--expanded -o b.gbz", "--runs", 1)
                        .out())
                .containsPattern("rival / ours .* 3\\.00\n");
        assertThat(compare(
                                "--ours",
                                ours,
                                "--with",
                                "-o a",
                                "--gfa2gbwt",
                                script("tool", "cat graph.gfa >graph.gbz"),
                                Files.writeString(folder.resolve("x.gfa"), "12345678"),
                                "--runs",
                                1)
                        .out())
                .containsPattern("gfa2gbwt / ours .* 4\\.00\n");
        assertThat(compare("--ours", ours, "--against", "--expanded").err()).contains("must end with -o NAME");
    }

    @Test
    void withoutAPeerTheFloorWritesAsManyBytesAsWeDid() throws IOException {
        Run run = compare("--ours", script("ours", "head -c 1500000 /dev/zero >graph.rgfa"), "--runs", 1);

        assertThat(run.out()).containsPattern("I/O floor .* 1\\.5 ").containsPattern("I/O floor / ours .* 1\\.00\n");
    }

    @ParameterizedTest
    @CsvSource({
        "echo S >graph.rgfa; echo disk full >&2; exit 3, true, true, (?s)ours failed with status 3.*disk full",
        "touch graph.rgfa, true, true, ours left no graph",
        "echo S >graph.rgfa, exit 4, echo S >graph.rgfa, peer failed with status 4",
        "echo S >graph.rgfa, true, echo S >graph.rgfa; exit 5, peer failed with status 5",
        "echo S >graph.rgfa, true, true, peer left no graph"
    })
    void aRunThatFailsOrLeavesNoGraphStopsTheComparison(String ours, String peer, String merge, String message)
            throws IOException {
        Run run = compare(
                "--ours",
                script("ours", ours),
                "--peer",
                script("peer", peer),
                "--merge-script",
                script("merge", merge));

        assertThat(run.status()).isOne();
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).containsPattern(message);
        assertThat(folder.resolve("scratch")).isEmptyDirectory();
    }
}
