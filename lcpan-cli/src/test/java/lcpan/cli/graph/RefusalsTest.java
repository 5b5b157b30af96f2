package lcpan.cli.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import lcpan.graph.GraphBuilder;
import lcpan.testing.CommandRun;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Mistakes that would otherwise give a wrong file or a wrong verdict. */
class RefusalsTest {
    @TempDir
    private Path folder;

    private void write(String name, String text) throws IOException {
        Files.writeString(folder.resolve(name), text.replace(' ', '\t'));
    }

    @BeforeEach
    void writeInputs() throws IOException {
        write("r.fa", ">c\nGATTACA\n");
        write("v.vcf", "#CHROM POS ID REF ALT QUAL FILTER INFO\nc 2 . A C . . .\n");
        write("three.txt", "a b c\n");
        write("twice.txt", "a b\na c\n");
        write("unlinked.gfa", "S 1 GAT SN:Z:c SO:i:0 SR:i:0\nS 2 TACA SN:Z:c SO:i:3 SR:i:0\n");
        write("holed.gfa", "S 1 GAT\nP c 1+,2+ *\n");
    }

    /** In the command line, ~ stands for the test's folder. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            build -r ~r.fa -v ~v.vcf -o ~out --rename ~three.txt            | 1 | line 1: 'a\\tb\\tc' is not two names
            build -r ~r.fa -v ~v.vcf -o ~out --rename ~twice.txt            | 1 | line 2: 'a' is renamed twice
            build -r ~r.fa -v ~v.vcf -o ~out --samples all                  | 1 | --samples: no VCF names any sample
            build -r ~r.fa -v ~v.vcf -o ~out --samples a --cover-samples b  | 2 | not both
            build -r ~r.fa -v ~v.vcf -o ~out --tmp-dir ~gone                | 1 | --tmp-dir must be a folder
            view -r ~r.fa -o ~out --region c --level 21                     | 2 | --level must be from 1 to 20, not 21
            merge ~holed.gfa ~./holed.gfa -o ~out                           | 1 | named twice
            merge ~unlinked.gfa -o ~out.gbz                                 | 2 | merge writes GFA, not GBZ
            verify ~unlinked.gfa -r ~r.fa -o ~checks                        | 1 | no link joins the rank-0 segments
            verify ~holed.gfa -r ~r.fa -o ~checks                           | 1 | names a segment that does not exist
            """)
    void theCommandSaysWhatIsWrongAndWritesNoGraph(String line, int status, String message) {
        CommandRun run = CommandRun.of(
                new Lcpan(),
                Stream.of(line.split(" "))
                        .map(word -> word.replace("~", folder + "/"))
                        .toArray());
        assertThat(run.err()).contains(message);
        assertThat(run.status()).isEqualTo(status);
        assertThat(folder).isDirectoryNotContaining("glob:**/out*");
    }

    @Test
    void theLibraryRefusesOutputsThatTheCommandLineNeverPassesOn() {
        GraphBuilder builder = new GraphBuilder(folder.resolve("r.fa"));
        assertThatThrownBy(() -> builder.gbz(true).writeTo(folder.resolve("out.gz")))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("compressed already");
        assertThatThrownBy(() -> builder.listSkippedTo(folder.resolve("out")).writeTo(folder.resolve("out")))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("GraphBuilder.listSkippedTo");
    }
}
