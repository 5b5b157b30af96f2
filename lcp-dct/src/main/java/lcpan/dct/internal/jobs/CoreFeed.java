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
import lcpan.core.internal.sequence.Sequence;
import lcpan.dct.internal.lcpfile.CoreReader;
import lcpan.dct.internal.parse.Climber;
import lcpan.dct.internal.parse.Detail;
import lcpan.dct.internal.parse.ParseSettings;
import lcpan.dct.internal.parse.RunRange;
import lcpan.dct.internal.parse.RunSink;

/**
 * Parses sequences on several threads, for lcptools and for the library. Short sequences are gathered into batches, and
 * long ones are split into ranges. A sink gets the cores of a batch, and what it makes of them is handed on in order.
 *
 * @param <S> the kind of sink; each is used by one thread at a time
 * @param <R> what a sink makes of one batch
 */
public final class CoreFeed<S extends RunSink, R> {
    private static final int SAVED_BYTES_PER_BATCH = 1 << 16;

    /**
     * A short sequence is one {@link ShortSequence}. A long one is a {@link Heading}, then a {@link OneRange} for each
     * range.
     */
    private sealed interface Item {}

    private record ShortSequence(Contig<?> contig) implements Item {}

    private record Heading(String name, Sequence strand) implements Item {}

    private record OneRange(String name, Sequence strand, RunRange range) implements Item {}

    private record Worker<S>(Climber climber, S sink) {}

    private final ParseSettings settings;
    private final ObjectPool<Worker<S>> pool;
    private final Function<S, R> takeResult;
    private final Consumer<R> inOrder;
    private final int level;

    public CoreFeed(
            ParseSettings settings,
            int level,
            Detail detail,
            Supplier<S> newSink,
            Function<S, R> takeResult,
            Consumer<R> inOrder) {
        this.settings = settings;
        this.level = level;
        this.takeResult = takeResult;
        this.inOrder = inOrder;
        pool = new ObjectPool<>(() -> new Worker<>(settings.newClimber(level, detail), newSink.get()));
    }

    /** Parses each sequence that {@code source} hands to its argument. */
    public void parse(Workers workers, Consumer<Consumer<Contig<?>>> source) {
        // Low levels have many cores for each letter, and a batch's output should stay near 1 MB.
        int batchLetters = 1 << Math.min(20, 15 + level);
        Climber prober = settings.newClimber(level, Detail.ENDS);
        Batches<Item, R> batches =
                new Batches<>(workers, batchLetters, items -> pool.with(worker -> parse(items, worker)), inOrder);
        source.accept(contig -> {
            int length = contig.sequence().length();
            if (length <= batchLetters) {
                batches.add(new ShortSequence(contig), length);
                return;
            }
            Sequence strand = settings.strand(contig.sequence());
            batches.add(new Heading(contig.name(), strand), 0);
            for (RunRange range : RunRange.split(strand, 0, length, batchLetters, prober)) {
                batches.add(new OneRange(contig.name(), strand, range), range.to() - range.from());
            }
        });
        batches.finish();
    }

    private R parse(List<Item> items, Worker<S> worker) {
        S sink = worker.sink();
        for (Item item : items) {
            if (item instanceof ShortSequence whole) {
                Sequence strand = settings.strand(whole.contig().sequence());
                sink.beginSequence(whole.contig().name(), strand.length(), strand);
                worker.climber().parseRuns(strand, sink);
            } else if (item instanceof Heading heading) {
                sink.beginSequence(heading.name(), heading.strand().length(), heading.strand());
            } else if (item instanceof OneRange one) {
                sink.resume(one.name(), one.strand());
                parse(one.strand(), one.range(), worker.climber(), sink);
            }
        }
        return takeResult.apply(sink);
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

    /** Reads saved cores, and parses them up to the level, all on the calling thread. */
    void load(CoreReader reader, ProgressListener progress) {
        Worker<S> worker = pool.take();
        long takenAt = 0;
        boolean more = true;
        while (more) {
            more = reader.advance(worker.climber(), worker.sink());
            if (!more || reader.bytesRead() - takenAt >= SAVED_BYTES_PER_BATCH) {
                progress.advance(reader.bytesRead() - takenAt);
                takenAt = reader.bytesRead();
                inOrder.accept(takeResult.apply(worker.sink()));
            }
        }
    }
}
