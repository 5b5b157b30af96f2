package lcpan.graph.internal.format.gbz;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import lcpan.graph.GraphBuilder;
import org.junit.jupiter.api.Test;

/**
 * {@link NaiveGbz} would share any misreading of the specifications with the writer. So small.gbz is a file that the
 * reference library has loaded: vg 1.59.0 validated it, and {@code vg paths -F} spelled each haplotype of small.vcf.
 * If the bytes must change, check the new file in that way before it replaces this one.
 */
class PinnedGbzTest {
    private static final Path FOLDER =
            Path.of(System.getProperty("project.root"), "lcpan-graph/src/test/resources/gbz");

    @Test
    void theBytesAreThoseThatVgHasLoaded() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        new GraphBuilder(FOLDER.resolve("small.fa"))
                .addVcf(FOLDER.resolve("small.vcf"))
                .allSamples()
                .referenceSample("ref")
                .cover(0)
                .gbz(true)
                .writeTo(bytes);
        assertThat(FOLDER.resolve("small.gbz")).hasBinaryContent(bytes.toByteArray());
    }
}
