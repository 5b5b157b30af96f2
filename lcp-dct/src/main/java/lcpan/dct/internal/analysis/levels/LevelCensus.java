package lcpan.dct.internal.analysis.levels;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lcpan.core.Rule;
import lcpan.core.internal.sequence.Sequence;
import lcpan.dct.internal.analysis.count.Counting;
import lcpan.dct.internal.analysis.count.DistinctCounter;
import lcpan.dct.internal.lcpfile.CoreFormat;
import lcpan.dct.internal.parse.CoreBlock;
import lcpan.dct.internal.parse.ParseSettings;
import lcpan.dct.internal.parse.RunRange;
import lcpan.dct.internal.parse.RunSink;
import org.jspecify.annotations.Nullable;

/** Measures consecutive levels. Each thread feeds a sink of its own, and the sinks are summed at the end. */
public final class LevelCensus {
    private final ParseSettings settings;
    private final int firstLevel;
    private final List<DistinctCounter> labelCounters;
    private final Queue<Sink> sinks = new ConcurrentLinkedQueue<>();

    public LevelCensus(ParseSettings settings, int firstLevel, int topLevel, Counting counting) {
        this.settings = settings;
        this.firstLevel = firstLevel;
        labelCounters = Stream.generate(counting::newCounter)
                .limit(topLevel - firstLevel + 1)
                .toList();
    }

    public RunSink newSink() {
        Sink sink = new Sink();
        sinks.add(sink);
        return sink;
    }

    /** The figures of each level, once all sinks are done. */
    public List<LevelStats> finish() {
        long sequenceAndRunBytes =
                sinks.stream().mapToLong(sink -> sink.sequenceAndRunBytes).sum();
        // Below level 1 are the letters, each of length 1 and at distance 1.
        double countBelow =
                firstLevel == 1 ? sinks.stream().mapToLong(sink -> sink.letters).sum() : Double.NaN;
        double lengthBelow = firstLevel == 1 ? 1 : Double.NaN;
        double distanceBelow = lengthBelow;
        List<LevelStats> levels = new ArrayList<>();
        for (int index = 0; index < labelCounters.size(); index++) {
            int level = firstLevel + index;
            LevelTally total = new LevelTally(level, (values, count) -> {});
            for (Sink sink : sinks) {
                total.addAll(sink.tallies[index]);
            }
            long cores = total.lengths.count();
            Map<Rule, Long> coresByRule = new EnumMap<>(Rule.class);
            for (Rule rule : Rule.values()) {
                coresByRule.put(rule, total.cores(rule));
            }
            levels.add(new LevelStats(
                    level,
                    cores,
                    labelCounters.get(index).count(),
                    total.distances,
                    total.lengths,
                    cores / countBelow,
                    total.lengths.mean() / lengthBelow,
                    total.distances.mean() / distanceBelow,
                    CoreFormat.fileBytes(settings, level, sequenceAndRunBytes + total.savedBytes()),
                    coresByRule,
                    total.nanos / 1e9));
            countBelow = (double) cores;
            lengthBelow = total.lengths.mean();
            distanceBelow = total.distances.mean();
        }
        return levels;
    }

    private final class Sink implements RunSink {
        final LevelTally[] tallies = IntStream.range(0, labelCounters.size())
                .mapToObj(index -> new LevelTally(
                        firstLevel + index, labelCounters.get(index).newInlet()))
                .toArray(LevelTally[]::new);
        long sequenceAndRunBytes;
        long letters;

        /** When the parser last got control back. Its time since then went into the block that comes next. */
        private long resumedAt;

        @Override
        public void beginSequence(String name, int length, @Nullable Sequence sequence) {
            sequenceAndRunBytes += CoreFormat.sequenceBytes(name, length);
        }

        @Override
        public void resume(String name, Sequence sequence) {
            resumedAt = System.nanoTime();
        }

        @Override
        public void beginRun(int start, int end) {
            sequenceAndRunBytes += CoreFormat.runBytes(start, end);
            letters += end - start;
            for (LevelTally tally : tallies) {
                tally.beginRun(start);
            }
            resumedAt = System.nanoTime();
        }

        @Override
        public void accept(CoreBlock cores) {
            int index = cores.level() - firstLevel;
            tallies[index].nanos += System.nanoTime() - resumedAt;
            tallies[index].add(cores);
            resumedAt = System.nanoTime();
        }

        @Override
        public void breakRun(RunRange range) {
            for (int index = 0; index < tallies.length; index++) {
                tallies[index].stepTo(range.nextStart(firstLevel + index));
            }
            endRun();
        }

        @Override
        public void endRun() {
            for (LevelTally tally : tallies) {
                tally.leaveRun();
            }
        }
    }
}
