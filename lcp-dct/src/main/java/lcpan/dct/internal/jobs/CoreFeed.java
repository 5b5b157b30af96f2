package lcpan.dct.internal.jobs;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import lcpan.core.ProgressListener;
import lcpan.core.internal.concurrent.Batches;
import lcpan.core.internal.concurrent.ObjectPool;
import lcpan.core.internal.concurrent.Workers;
import lcpan.core.internal.io.fasta.Contig;
import lcpan.core.internal.io.fasta.FastaReader;
import lcpan.core.internal.io.input.Input;
import lcpan.core.internal.sequence.Sequence;
import lcpan.dct.internal.lcpfile.CoreReader;
import lcpan.dct.internal.parse.Climber;
import lcpan.dct.internal.parse.Detail;
import lcpan.dct.internal.parse.ParseSettings;
import lcpan.dct.internal.parse.RunRange;
import lcpan.dct.internal.parse.RunSink;

/**
 * Feeds an input's cores to sinks, batch by batch. After each batch, a harvest takes what the sink has made of it.
 *
 * @param <S> the kind of sink; each is used by one thread at a time
 * @param <R> a harvest
 */
final class CoreFeed<S extends RunSink, R> {
    private static final int SAVED_BYTES_PER_BATCH = 1 << 16;

    /** A short sequence is one {@link Whole}. A long one is a {@link Heading}, then a {@link Slice} for each range. */
    private sealed interface Part {}

    private record Whole(Contig<?> contig) implements Part {}

    private record Heading(String name, Sequence strand) implements Part {}

    private record Slice(String name, Sequence strand, RunRange range) implements Part {}

    private record Worker<S>(Climber climber, S sink) {}

    private final ParseSettings settings;
    private final ObjectPool<Worker<S>> pool;
    private final Function<S, R> harvest;
    private final Consumer<R> inOrder;
    private final int level;

    CoreFeed(
            ParseSettings settings,
            int level,
            Detail detail,
            Supplier<S> newSink,
            Function<S, R> harvest,
            Consumer<R> inOrder) {
        this.settings = settings;
        this.level = level;
        this.harvest = harvest;
        this.inOrder = inOrder;
        pool = new ObjectPool<>(() -> new Worker<>(settings.newClimber(level, detail), newSink.get()));
    }

    void parse(Input input, Workers workers, ProgressListener progress, InputTotals totals) {
        // Low levels have many cores for each letter, and a batch's output should stay near 1 MB.
        int batchLetters = 1 << Math.min(20, 15 + level);
        Climber prober = settings.newClimber(level, Detail.ENDS);
        Batches<Part, R> batches =
                new Batches<>(workers, batchLetters, parts -> pool.with(worker -> parse(parts, worker)), inOrder);
        totals.read(FastaReader.ofRecords(input, settings.alphabet(), workers), progress, contig -> {
            int length = contig.sequence().length();
            if (length <= batchLetters) {
                batches.add(new Whole(contig), length);
                return;
            }
            Sequence strand = settings.strand(contig.sequence());
            batches.add(new Heading(contig.name(), strand), 0);
            for (RunRange range : RunRange.split(strand, 0, length, batchLetters, prober)) {
                batches.add(new Slice(contig.name(), strand, range), range.to() - range.from());
            }
        });
        batches.finish();
    }

    private R parse(List<Part> parts, Worker<S> worker) {
        S sink = worker.sink();
        for (Part part : parts) {
            if (part instanceof Whole whole) {
                Sequence strand = settings.strand(whole.contig().sequence());
                sink.beginSequence(whole.contig().name(), strand.length(), strand);
                worker.climber().parseRuns(strand, sink);
            } else if (part instanceof Heading heading) {
                sink.beginSequence(heading.name(), heading.strand().length(), heading.strand());
            } else if (part instanceof Slice slice) {
                sink.resume(slice.name(), slice.strand());
                parse(slice.strand(), slice.range(), worker.climber(), sink);
            }
        }
        return harvest.apply(sink);
    }

    private static void parse(Sequence strand, RunRange range, Climber climber, RunSink sink) {
        if (range.opensRun()) {
            sink.beginRun(range.from(), strand.runEnd(range.from()));
        }
        climber.parse(strand, range, sink);
        if (range.closesRun()) {
            sink.endRun();
        } else {
            sink.breakRun(range);
        }
    }

    /** Loads and deepens on the calling thread. */
    void load(CoreReader reader, ProgressListener progress) {
        Worker<S> worker = pool.take();
        long harvestedAt = 0;
        boolean more = true;
        while (more) {
            more = reader.advance(worker.climber(), worker.sink());
            if (!more || reader.bytesRead() - harvestedAt >= SAVED_BYTES_PER_BATCH) {
                progress.advance(reader.bytesRead() - harvestedAt);
                harvestedAt = reader.bytesRead();
                inOrder.accept(harvest.apply(worker.sink()));
            }
        }
    }
}
