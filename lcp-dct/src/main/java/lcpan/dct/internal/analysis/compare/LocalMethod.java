package lcpan.dct.internal.analysis.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;
import lcpan.core.internal.concurrent.ObjectPool;
import lcpan.dct.internal.analysis.count.Counting;
import lcpan.dct.internal.analysis.count.DistinctCounter;
import lcpan.dct.internal.analysis.count.Distribution;
import lcpan.dct.internal.analysis.sketch.Picker;
import lcpan.dct.internal.analysis.sketch.Picks;

/** A method whose picks depend only on the run that they lie in. */
final class LocalMethod implements Method {
    /** Where a chunk's first and last picks start. The distances between chunks follow from these. */
    private record Edges(long run, int firstStart, int lastStart) {}

    private final String name;
    private final DistinctCounter distinct;
    private final Queue<Tally> tallies = new ConcurrentLinkedQueue<>();
    private final ObjectPool<Tally> pool;
    private final Distribution distances = new Distribution();
    private Edges previous = new Edges(-1, 0, 0);

    /** Each thread gets a picker of its own. */
    LocalMethod(String name, Supplier<Picker> newPicker, Counting counting) {
        this.name = name;
        distinct = counting.newCounter();
        pool = new ObjectPool<>(() -> {
            Tally tally = new Tally(newPicker.get(), distinct.newInlet());
            tallies.add(tally);
            return tally;
        });
    }

    @Override
    public Runnable pick(List<Chunk> batch) {
        List<Edges> edges = pool.with(tally -> tally.add(batch));
        return () -> edges.forEach(this::join);
    }

    private void join(Edges next) {
        if (next.run() == previous.run()) {
            distances.add(next.firstStart() - previous.lastStart());
        }
        previous = next;
    }

    @Override
    public MethodStats finish() {
        long total = 0;
        long totalLength = 0;
        long survivors = 0;
        for (Tally tally : tallies) {
            tally.keys.flush();
            distances.addAll(tally.distances);
            total += tally.total;
            totalLength += tally.totalLength;
            survivors += tally.survivors;
        }
        return new MethodStats(name, total, distinct.count(), (double) totalLength / total, distances, survivors);
    }

    /** One thread's counts. */
    private static final class Tally {
        final DistinctCounter.Inlet keys;
        final Distribution distances = new Distribution();
        long total;
        long totalLength;
        long survivors;

        private final Picker picker;
        private final Picks picks = new Picks();
        private final Picks mutantPicks = new Picks();

        Tally(Picker picker, DistinctCounter.Inlet keys) {
            this.picker = picker;
            this.keys = keys;
        }

        List<Edges> add(List<Chunk> batch) {
            List<Edges> edges = new ArrayList<>();
            for (Chunk chunk : batch) {
                add(chunk);
                if (picks.count() > 0) {
                    edges.add(new Edges(chunk.run(), picks.start(0), picks.start(picks.count() - 1)));
                }
            }
            return edges;
        }

        private void add(Chunk chunk) {
            picks.clear();
            picker.pick(chunk.dna(), chunk.range(), picks);
            total += picks.count();
            totalLength += picks.totalLength();
            keys.add(picks.keys(), picks.count());
            for (int i = 1; i < picks.count(); i++) {
                distances.add(picks.start(i) - picks.start(i - 1));
            }
            if (chunk.mutant() != null) {
                mutantPicks.clear();
                picker.pick(chunk.mutant(), chunk.range(), mutantPicks);
                survivors += picks.sharedWith(mutantPicks);
            }
        }
    }
}
