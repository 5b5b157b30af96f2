package lcpan.benchmarks.kernels;

import java.util.Arrays;
import lcpan.core.internal.io.text.ByteList;
import lcpan.core.internal.sequence.PackedDna;
import lcpan.core.internal.sequence.PackedDnaBuilder;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/** From letters to two bits a base, a FASTA line at a time. */
public class Packing extends Kernels {
    private static final int COLUMNS = 60;

    private final PackedDnaBuilder builder = new PackedDnaBuilder();
    private byte[] text;

    @Setup
    public void spell(Reference reference) {
        PackedDna dna = reference.dna;
        ByteList lines = new ByteList();
        for (int from = 0; from < dna.length(); from += COLUMNS) {
            lines.append(dna.spell(from, Math.min(from + COLUMNS, dna.length())))
                    .append('\n');
        }
        text = Arrays.copyOf(lines.bytes(), lines.size());
    }

    @Benchmark
    public PackedDna pack() {
        int at = 0;
        while (at < text.length) {
            at = builder.append(text, at, text.length) + 1;
        }
        return builder.build();
    }
}
