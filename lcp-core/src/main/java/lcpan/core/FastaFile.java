package lcpan.core;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import lcpan.core.internal.concurrent.Interrupts;
import lcpan.core.internal.concurrent.Workers;
import lcpan.core.internal.io.fasta.FastaReader;
import lcpan.core.internal.io.input.Input;
import lcpan.core.internal.sequence.NamedSequence;

/**
 * Reads FASTA or FASTQ, plain or compressed, into packed sequences, as {@code lcptools} does. Names may repeat, and
 * empty records are skipped. An instance is immutable.
 */
public final class FastaFile {
    private final Path path;
    private final Alphabet alphabet;
    private final int threads;
    private final ProgressListener progress;

    private FastaFile(Path path, Alphabet alphabet, int threads, ProgressListener progress) {
        this.path = path;
        this.alphabet = alphabet;
        this.threads = threads;
        this.progress = progress;
    }

    /** Returns a reader that works on the calling thread. The path may be a pipe, or {@code -} for standard input. */
    public static FastaFile of(Path path, Alphabet alphabet) {
        return new FastaFile(path, alphabet, 1, ProgressListener.SILENT);
    }

    /**
     * Returns a reader like this one that uses so many threads, counting the calling one.
     *
     * @throws IllegalArgumentException if {@code threads} is less than 1
     */
    public FastaFile withThreads(int threads) {
        if (threads < 1) {
            throw new IllegalArgumentException("there must be at least one thread, not " + threads);
        }
        return new FastaFile(path, alphabet, threads, progress);
    }

    /** Returns a reader like this one that tells a listener how much of the file it has read. */
    public FastaFile withProgress(ProgressListener progress) {
        return new FastaFile(path, alphabet, threads, progress);
    }

    /**
     * Hands each record to a consumer, in order and on the calling thread, and keeps none.
     *
     * @throws LcpException if the file cannot be read, is malformed, or has no sequence
     * @throws java.util.concurrent.CancellationException if the calling thread is interrupted
     */
    public void forEach(Consumer<? super PackedSequence> consumer) {
        try (Workers workers = new Workers(threads)) {
            FastaReader<?> reader = FastaReader.ofRecords(Input.of(path), alphabet, workers);
            Interrupts.reportedDuring(() -> {
                reader.read(progress, contig -> {
                    Interrupts.check();
                    consumer.accept(new NamedSequence(contig.name(), contig.sequence(), alphabet));
                });
                return reader;
            });
        }
    }

    /** Returns all records, in order. It fails as {@link #forEach} does. */
    public List<PackedSequence> readAll() {
        List<PackedSequence> sequences = new ArrayList<>();
        forEach(sequences::add);
        return List.copyOf(sequences);
    }
}
