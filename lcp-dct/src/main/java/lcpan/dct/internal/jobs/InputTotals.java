package lcpan.dct.internal.jobs;

import java.util.function.Consumer;
import lcpan.core.ProgressListener;
import lcpan.core.internal.io.fasta.Contig;
import lcpan.core.internal.io.fasta.FastaReader;

/** Counts of what was read. */
public final class InputTotals {
    private long sequences;
    private long letters;
    private long foreignLetters;

    /** Reads FASTA or FASTQ, and counts what it hands on. */
    public void read(FastaReader<?> reader, ProgressListener progress, Consumer<Contig<?>> consumer) {
        reader.read(progress, contig -> {
            sequences++;
            letters += contig.sequence().length();
            consumer.accept(contig);
        });
        foreignLetters += reader.ambiguousLetters();
    }

    public long sequences() {
        return sequences;
    }

    /** The letters of all sequences, with those in gaps. */
    public long letters() {
        return letters;
    }

    /** Letters outside the alphabet that are not the usual signs for a gap. */
    public long foreignLetters() {
        return foreignLetters;
    }
}
