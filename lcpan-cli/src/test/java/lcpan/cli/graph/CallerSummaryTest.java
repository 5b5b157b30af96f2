package lcpan.cli.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import lcpan.graph.internal.variants.callers.Callers;
import lcpan.testing.CommandRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the commands tell of callers and of the sources of frequencies. */
class CallerSummaryTest {
    @TempDir
    private Path folder;

    private CommandRun run(String command, List<Object> inputs, Object... more) throws IOException {
        Path fasta = Files.writeString(folder.resolve("ref.fa"), ">c\nGATTCAGCATG\n");
        List<Object> args = new ArrayList<>(List.of(command, "-r", fasta));
        args.addAll(inputs);
        args.addAll(List.of(more));
        return CommandRun.of(Lcpan.commandFor(command), args.toArray());
    }

    private Path inversion(String name, String header, String info) throws IOException {
        return Files.writeString(folder.resolve(name), header + "c\t3\t.\tN\t<INV>\t.\t.\tEND=5;ChrB=c;" + info + "\n");
    }

    @Test
    void theSummaryAndTheReportNameEachCallerAndCountTheRecordsInDoubtAndByFrequency() throws IOException {
        Path first = inversion("a.vcf", "##source=syri\n", "AF=0.5");
        Path second = inversion("b.vcf", "##source=syri\n", "AC=1;AN=40");
        Path unknown = inversion("c.vcf", "", "MINE=0.1");
        Path report = folder.resolve("report.json");
        List<Object> inputs = List.of("-v", first, "-v", second, "-v", unknown);
        CommandRun run = run("build", inputs, "--cover", 4, "--cover-frequency", "MINE", "--report", report);
        assertThat(run.err())
                .contains(
                        "Use --caller with one of",
                        "caller     SyRI, for " + first + " and 1 other file\n",
                        "caller     not known for 1 record ",
                        "source of frequency: --cover-frequency 1, AC/AN 1, AF 1\n");
        assertThat(Files.readString(report).replaceAll("\\s", ""))
                .contains(
                        "b.vcf\":\"SyRI\"}",
                        "\"records_ambiguous\":1",
                        "\"frequency_sources\":{\"key\":1,\"ac_an\":1,\"af\":1}");
    }

    @Test
    void verifyAgreesWithTheBuildOnlyUnderTheSameCaller() throws IOException {
        List<Object> inputs = List.of("-v", inversion("c.vcf", "", "AF=1"));
        Path graph = folder.resolve("out.gfa");
        assertThat(run("build", inputs, "--caller", "syri", "-o", graph).status())
                .isZero();
        assertThat(run("verify", inputs, graph, "--caller", "syri").status()).isZero();
        assertThat(run("verify", inputs, graph, "--caller", "vcf").status()).isOne();
    }

    @Test
    void theHelpOffersEveryCaller() throws IOException {
        assertThat(run("build", List.of(), "--help").out()).contains(Callers.NAMES.split(", "));
    }
}
