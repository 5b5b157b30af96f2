package lcpan.benchmarks.kernels;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import lcpan.benchmarks.workload.Workload;
import lcpan.core.internal.sequence.PackedDna;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KernelsTest {
    private static Reference reference(String bases) {
        Reference reference = new Reference();
        reference.dna = PackedDna.of(bases);
        return reference;
    }

    @Test
    void scoresAreDividedByTheBasesThatAreNotN(@TempDir Path folder) throws IOException {
        Path fasta = Files.writeString(folder.resolve("ref.fa"), ">a\nNNACGTNAC\n>b\nGGN\n");

        assertThat(Reference.countBases(fasta.toString())).isEqualTo(8);
    }

    @Test
    void packingCoversEveryLine() {
        String bases = "GATTACANN".repeat(15);
        Packing packing = new Packing();
        packing.spell(reference(bases));

        assertThat(packing.pack().spell(0, bases.length())).isEqualTo(bases);
    }

    @Test
    void scanningAndRenderingCoverTheWholeWorkload() {
        Building building = new Building();
        building.workload = Workload.DENSE;
        building.generate(reference("GATTACAGGT".repeat(3500)));

        int records = building.scanVcf().stream()
                .mapToInt(batch -> batch.sizes().records())
                .sum();
        assertThat(records).isBetween(900, 1100);
        assertThat(building.renderGfa()).isGreaterThan(3L * records);
    }

    @Test
    void tossingCodesNeighbouringCores() {
        Tossing tossing = new Tossing();
        tossing.findTails(reference("CACAG"));

        // The cores CAC and CAG first differ at bit 0, where CAG has a 0; CAG and CAT likewise, where CAT has a 1.
        assertThat(tossing.dct()).isZero();
        tossing.findTails(reference("CAGNCAT"));
        assertThat(tossing.dct()).isOne();
    }
}
