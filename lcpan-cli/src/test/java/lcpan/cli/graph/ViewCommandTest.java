package lcpan.cli.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import lcpan.testing.CommandRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.NodeList;

class ViewCommandTest {
    @TempDir
    private Path folder;

    private CommandRun view(Path fasta, Path vcf, String region) {
        return CommandRun.of(
                new Lcpan(), "view", "-r", fasta, "-v", vcf, "--region", region, "-o", folder.resolve("locus.svg"));
    }

    private List<String> texts(String element) throws Exception {
        NodeList nodes = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("locus.svg").toFile())
                .getElementsByTagName(element);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(i -> nodes.item(i).getTextContent())
                .toList();
    }

    @Test
    void everyKindOfAlleleIsDrawnAndNamesStayText() throws Exception {
        String name = "<script>&'x";
        Path fasta = Files.writeString(folder.resolve("ref.fa"), ">" + name + "\nGATTACAGATTACA\n");
        Path vcf = Files.writeString(
                folder.resolve("vars.vcf"),
                Stream.of(
                                "1 . GATT G . . .",
                                "4 . T C,TAA . . .",
                                "6 . CA GG . . .",
                                "8 . G <INV> . . END=13",
                                "14 . A C . . .")
                        .map(record -> name + "\t" + record.replace(' ', '\t') + "\n")
                        .collect(Collectors.joining()));
        assertThat(view(fasta, vcf, name + ":3-10").status()).isZero();
        assertThat(texts("script")).isEmpty();
        assertThat(texts("text")).contains(name + ":3-10", "−3", "AA", "GG", "inv 5");
        assertThat(texts("title"))
                .filteredOn(title -> !title.startsWith("reference"))
                .containsExactlyInAnyOrder(
                        "deletion 2-4", "SNP 4", "insertion after 4", "substitution 6-7", "inversion 9-13");
    }

    @Test
    void theSegmentsAreThoseOfAWholeBuild() throws Exception {
        Path graph = folder.resolve("whole.rgfa");
        CommandRun.of(new Lcpan(), "build", "-r", CommandRun.EXAMPLE_FASTA, "-v", CommandRun.EXAMPLE_VCF, "-o", graph);
        List<Integer> starts = Files.readAllLines(graph).stream()
                .filter(line -> line.startsWith("S") && line.endsWith("SR:i:0"))
                .map(line -> Integer.parseInt(line.split("\t")[4].substring(5)) + 1)
                .filter(start -> start > 120_001 && start <= 125_000)
                .toList();
        view(CommandRun.EXAMPLE_FASTA, CommandRun.EXAMPLE_VCF, "chr20_slice:120,001-125,000");
        assertThat(texts("title").stream()
                        .filter(title -> title.startsWith("reference"))
                        .skip(1)
                        .map(title -> Integer.parseInt(title.split("[ -]")[1].replace(",", ""))))
                .isNotEmpty()
                .isEqualTo(starts);
    }

    @Test
    void aRegionTooLargeToReadIsRefusedWithTheLimit() {
        CommandRun run = view(CommandRun.EXAMPLE_FASTA, CommandRun.EXAMPLE_VCF, "chr20_slice");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("250,000 bases", "limit of 20,000");
        assertThat(folder).isEmptyDirectory();
    }
}
