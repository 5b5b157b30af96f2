package lcpan.cli.graph;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import lcpan.testing.CommandRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** What only a real process shows: pipes, signals, full disks and small heaps. */
@Timeout(120) // Against a hang; it says nothing of speed.
class FaultsTest {
    @TempDir
    private Path folder;

    /** Starts {@code lcpan build} in the folder, after a line of shell. */
    private Process start(String shell, String heap, Object... args) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                "sh",
                "-c",
                shell + "; exec \"$@\"",
                "sh",
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx" + heap,
                "-XX:+UseSerialGC",
                "-XX:-UsePerfData",
                "-cp",
                System.getProperty("java.class.path"),
                Lcpan.class.getName(),
                "build",
                "-q",
                "--tmp-dir",
                "."));
        Stream.of(args).forEach(arg -> command.add(arg.toString()));
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        builder.environment().put("LC_ALL", "C");
        builder.environment().remove("JAVA_TOOL_OPTIONS");
        return builder.start();
    }

    private static String err(Process process) throws IOException {
        return new String(process.getErrorStream().readAllBytes(), UTF_8);
    }

    private void assertFails(Process process, String... words) throws IOException, InterruptedException {
        assertThat(err(process)).contains(words).hasLineCount(1);
        assertThat(process.waitFor()).isEqualTo(1);
        assertThat(folder).isEmptyDirectory();
    }

    /** Writes until the process stops reading, or the text has been written so many times. */
    private static void feed(Process process, String first, String repeated, int times) {
        byte[] bytes = repeated.getBytes(ISO_8859_1);
        try (OutputStream input = process.getOutputStream()) {
            input.write(first.getBytes(ISO_8859_1));
            for (int i = 0; i < times; i++) {
                input.write(bytes);
            }
        } catch (IOException e) {
            assertThat(e).hasMessageMatching("(?i).*(pipe|closed).*");
        }
    }

    @Test
    void eitherInputMayBeAPipeAndDataGoesToStandardOutput() throws IOException, InterruptedException {
        Process process = start(":", "64m", "-r", "/dev/stdin");
        feed(process, ">c\n", "ACGT\n", 1);
        assertThat(process.getInputStream()).hasContent("H\tVN:Z:1.0\nS\t1\tACGT\nP\tc\t1+\t*\n");
        assertThat(err(process)).isEmpty();
        assertThat(process.waitFor()).isZero();
    }

    @Test
    void anOutputThatIsTheFileOnStandardInputIsRefused() throws IOException, InterruptedException {
        Path fasta = Files.writeString(folder.resolve("ref.fa"), ">c\nACGT\n");
        assertThat(err(start("exec <ref.fa", "64m", "-r", "-", "-o", "ref.fa"))).contains("also an input");
        assertThat(fasta).hasContent(">c\nACGT\n");
    }

    @Test
    void aClosedPipeEndsTheRunQuietly() throws IOException, InterruptedException {
        Process process = start(":", "64m", "-r", CommandRun.EXAMPLE_FASTA, "-l", 1);
        assertThat(process.getInputStream().read()).isEqualTo('H');
        process.getInputStream().close();
        assertThat(err(process)).isEmpty();
        assertThat(process.waitFor()).isEqualTo(141);
    }

    @Test
    void anOutputThatCannotGrowIsRemoved() throws IOException, InterruptedException {
        assertFails(
                start("ulimit -f 64", "64m", "-r", CommandRun.EXAMPLE_FASTA, "-o", "out.gfa"),
                "out.gfa: cannot be written",
                "Free some space");
    }

    @Test
    void aTemporaryFileThatCannotGrowIsRemoved() throws IOException, InterruptedException {
        Process process =
                start("ulimit -f 64", "64m", "-r", CommandRun.EXAMPLE_FASTA, "-v", "-", "-t", 1, "-o", "out.gfa");
        feed(process, "", "c\t1\t.\tA\tC\t.\t.\t.\n".repeat(10_000), 500);
        assertFails(process, "temporary file", "--tmp-dir");
    }

    @Test
    void sigtermSaysSoAndLeavesNothing() throws IOException, InterruptedException {
        Process process = start(":", "64m", "-r", "-", "-o", "out.gfa");
        while (folder.toFile().list().length == 0) {
            Thread.sleep(20);
        }
        process.toHandle().destroy();
        assertThat(err(process)).contains("stopped by a signal");
        assertThat(process.waitFor()).isEqualTo(143);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void tooLittleHeapSaysHowToGiveMore() throws IOException, InterruptedException {
        Process process = start(":", "32m", "-r", "-", "-t", 2, "-o", "out.gfa");
        feed(process, ">c\n", "GATTACA".repeat(100_000), 80);
        assertFails(process, "out of memory", "JAVA_OPTS=-Xmx");
    }

    @Test
    void aContigOverTheLimitIsRefusedUnderASmallHeap() throws IOException, InterruptedException {
        Process process = start(":", "256m", "-r", "-", "-t", 2, "-o", "out.gfa");
        feed(process, ">c\n", "ACGT".repeat(250_000), 2148);
        assertFails(process, "limit of 2,147,000,000 bases");
    }
}
