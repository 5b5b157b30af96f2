package lcpan.graph.internal.format.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lcpan.graph.GraphBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The names of paths and of rGFA's alleles. */
class NamesTest {
    private static final String HEADER = "#CHROM POS ID REF ALT QUAL FILTER INFO FORMAT S\n";

    @TempDir
    Path folder;

    private GraphBuilder builder(String fasta, String records) throws IOException {
        return new GraphBuilder(Files.writeString(folder.resolve("ref.fa"), fasta))
                .addVcf(Files.writeString(folder.resolve("vars.vcf"), (HEADER + records).replace(' ', '\t')));
    }

    private static List<String> lines(GraphBuilder builder, String kind) {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        builder.writeTo(text);
        return text.toString(UTF_8)
                .replace('\t', ' ')
                .lines()
                .filter(line -> line.startsWith(kind))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"hg#0#c, c", "hg#c, c", "hg#c, chrc", "hg#c, hg#c", "hg#2#c, hg#2#c"})
    void aPanSnContigGivesItsLastPartToAPathWithASample(String contig, String chrom) throws IOException {
        GraphBuilder builder = builder(">" + contig + "\nGAT\n", chrom + " 2 . A C . . . GT 1\n")
                .allSamples();
        assertThat(lines(builder, "P")).containsExactly("P " + contig + " 1+,2+,4+ *", "P S#1#c 1+,3+,4+ *");
        assertThat(lines(builder.referenceSample("hg").walkLines(true), "W"))
                .containsExactly("W hg 0 c 0 3 >1>2>4", "W S 1 c 0 3 >1>3>4");
    }

    @ParameterizedTest
    @CsvSource({"R#1#c, R#1#c", "R#c, R#0#c", "c, c", "a#b#c, a#b#c", "c#, c#"})
    void aReferencePathIsSplitOnlyIfItsContigHasAPanSnName(String contig, String name) {
        PathLabel split = new PathLabel(null, 0, contig, 0, 3, false, 0).withPanSnSplit();
        assertThat(split.name()).isEqualTo(name);
        assertThat(split.contig()).isEqualTo(contig.startsWith("R") ? "c" : contig);
    }

    @ParameterizedTest
    @CsvSource({"S#1#c, S#1#c", "c S#1#c, c", "S#1#c c, c"})
    void aSamplesPathWithTheNameOfAContigIsRefused(String contigs, String chrom) throws IOException {
        String fasta = ">" + contigs.replace(" ", "\nGAT\n>") + "\nGAT\n";
        GraphBuilder builder = builder(fasta, chrom + " 2 . A C . . . GT 1\n").allSamples();
        assertThatThrownBy(() -> lines(builder, "P")).hasMessageContainingAll("both be 'S#1#c'", "referenceSample");
    }

    @Test
    void twoContigsThatWouldShareAPathNameAreRefused() throws IOException {
        GraphBuilder builder = builder(">a#0#c\nGAT\n>b#0#c\nGAT\n", "a#0#c 2 . A C . . . GT 1\n");
        assertThat(lines(builder, "P")).hasSize(2);
        assertThatThrownBy(() -> lines(builder.referenceSample("x"), "P"))
                .hasMessageContainingAll("'a#0#c'", "'b#0#c'");
    }

    @Test
    void theRangesOfAHaplotypeDoNotOverlapAfterAnInsertion() throws IOException {
        GraphBuilder builder = builder(">c\nGATNCANNNNNNNTT\n", "c 2 . A ACCCC . . . GT 1\n")
                .allSamples()
                .walkLines(true)
                .skipMasked(true);
        assertThat(lines(builder, "W")).containsExactly("W S 1 c 0 7 >1>2>3", "W S 1 c 7 9 >4", "W S 1 c 13 15 >5");
    }

    @ParameterizedTest
    @CsvSource({"s_3_1,true", "s_3_2,true", "s_3_3,false", "s_2_1,false", "s_03_1,false", "s_6_1,false"})
    void anAlleleWithAContigsStableNameIsRefusedWhicheverComesFirst(String name, boolean clashes) throws IOException {
        for (String fasta : List.of(">s\nGATTACA\n>" + name + "\nCC\n", ">" + name + "\nCC\n>s\nGATTACA\n")) {
            GraphBuilder builder = builder(fasta, "s 3 . T A,C . . . GT 1\ns 5 . AC A . . . GT 0\n");
            assertThat(lines(builder, "P")).hasSize(2);
            if (clashes) {
                assertThatThrownBy(() -> lines(builder.rgfa(true), "S"))
                        .hasMessageContainingAll("s:3", name, "plain GFA");
            } else {
                assertThat(lines(builder.rgfa(true), "S"))
                        .filteredOn(line -> line.contains("SN:Z:" + name + " "))
                        .hasSize(1);
            }
        }
    }
}
