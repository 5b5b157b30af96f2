package lcpan.benchmarks.kernels;

import java.nio.file.Path;
import lcpan.benchmarks.workload.Genome;
import lcpan.core.internal.concurrent.Workers;
import lcpan.core.internal.sequence.PackedDna;
import lcpan.dct.internal.parse.Climber;
import lcpan.dct.internal.parse.CoreSink;
import lcpan.graph.internal.format.bgzf.Libdeflate;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The sequence that kernels work on: a FASTA's records, joined. */
@State(Scope.Benchmark)
public class Reference {
    @Param("testdata/example.fa")
    String fasta;

    PackedDna dna;

    @Setup
    public void load() {
        dna = read(fasta);
    }

    private static PackedDna read(String fasta) {
        return Genome.readSource(Libdeflate.input(Path.of(fasta)), Workers.NONE);
    }

    /** The bases that are not N. */
    public static int countBases(String fasta) {
        PackedDna dna = read(fasta);
        int bases = 0;
        for (int start = dna.runStart(0); start < dna.length(); start = dna.runStart(dna.runEnd(start))) {
            bases += dna.runEnd(start) - start;
        }
        return bases;
    }

    void parse(Climber climber, CoreSink sink) {
        for (int start = dna.runStart(0); start < dna.length(); start = dna.runStart(dna.runEnd(start))) {
            climber.parse(dna, start, dna.runEnd(start), sink);
        }
    }
}
