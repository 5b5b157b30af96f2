package lcpan.dct.internal.analysis.levels;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lcpan.core.Rule;
import lcpan.dct.internal.analysis.count.DistinctCounter;
import lcpan.dct.internal.analysis.count.Distribution;
import lcpan.dct.internal.lcpfile.CoreFormat;
import lcpan.dct.internal.parse.CoreBlock;

/**
 * One thread's counts for one level. Most cores are of a few kinds ({@link CoreBlock#listKinds}), so only the first
 * core of each kind is looked at, and the others are just counted.
 */
@SuppressWarnings("EnumOrdinal") // A map would box a count for each core.
final class LevelTally {
    private static final int NONE = -1;

    /** What all cores of a kind share. That includes the length only at level 1. */
    private record Kind(int number, int length, long bitLength, Rule rule) {}

    final Distribution distances = new Distribution();
    final Distribution lengths = new Distribution();
    long nanos;

    private final int level;
    private final long[] coresByRule = new long[Rule.values().length];
    private final Distribution bitLengths = new Distribution();
    private final DistinctCounter.Inlet labels;

    private final List<Kind> kinds = new ArrayList<>();
    private final long[] kindCounts;
    private char[] kindOfCore = {};

    /** The labels of the level-1 cores that were looked at. The others only repeat these. */
    private long[] newLabels = {};

    /** The bytes that an .lcp file takes for the step from each run's start to its first core. */
    private long firstStepBytes;

    private int runStart = NONE;
    private int previousStart = NONE;

    LevelTally(int level, DistinctCounter.Inlet labels) {
        this.level = level;
        this.labels = labels;
        kindCounts = new long[CoreBlock.kinds(level)];
    }

    void beginRun(int start) {
        runStart = start;
    }

    void add(CoreBlock cores) {
        int count = cores.count();
        if (kindOfCore.length < count) {
            kindOfCore = new char[2 * count];
            newLabels = new long[2 * count];
        }
        int[] starts = cores.starts();
        int[] ends = cores.ends();
        stepTo(starts[0]);
        distances.addDifferences(starts, 1, starts, count - 1);
        previousStart = starts[count - 1];
        cores.listKinds(kindOfCore);
        int lookedAt = countKinds(cores, starts, ends);
        if (level == 1) {
            labels.add(newLabels, lookedAt);
        } else {
            lengths.addDifferences(ends, 0, starts, count);
            labels.add(cores.labels(), count);
        }
    }

    /** Returns how many cores had to be looked at. */
    private int countKinds(CoreBlock cores, int[] starts, int[] ends) {
        int lookedAt = 0;
        int count = cores.count();
        for (int i = countKnownKinds(0, count); i < count; i = countKnownKinds(i + 1, count)) {
            newLabels[lookedAt++] = cores.label(i);
            lookAt(cores, i, ends[i] - starts[i]);
        }
        return lookedAt;
    }

    /** Counts cores up to the first one that has a new kind or none, and returns its index or {@code to}. */
    private int countKnownKinds(int from, int to) {
        for (int i = from; i < to; i++) {
            long seen = kindCounts[kindOfCore[i]];
            if (seen == 0) {
                return i;
            }
            kindCounts[kindOfCore[i]] = seen + 1;
        }
        return to;
    }

    private void lookAt(CoreBlock cores, int index, int length) {
        int number = kindOfCore[index];
        long bitLength = cores.bitLength(index);
        Rule rule = cores.rule(index);
        if (number == CoreBlock.NO_KIND) {
            count(length, bitLength, rule, 1);
        } else {
            kindCounts[number] = 1;
            kinds.add(new Kind(number, length, bitLength, rule));
        }
    }

    private void count(int length, long bitLength, Rule rule, long cores) {
        if (level == 1) {
            lengths.add(length, cores);
        }
        bitLengths.add(bitLength, cores);
        coresByRule[rule.ordinal()] += cores;
    }

    /** Counts the distance to a core from the core before it, or else from the run's start if that is in this range. */
    void stepTo(int start) {
        if (previousStart != NONE) {
            distances.add(start - previousStart);
        } else if (runStart != NONE) {
            firstStepBytes += CoreFormat.numberBytes(start - runStart + 1);
        }
    }

    void leaveRun() {
        runStart = NONE;
        previousStart = NONE;
    }

    /** Takes over another tally's counts, and flushes its labels. */
    void addAll(LevelTally other) {
        other.labels.flush();
        for (Kind kind : other.kinds) {
            count(kind.length(), kind.bitLength(), kind.rule(), other.kindCounts[kind.number()]);
        }
        distances.addAll(other.distances);
        lengths.addAll(other.lengths);
        bitLengths.addAll(other.bitLengths);
        Arrays.setAll(coresByRule, rule -> coresByRule[rule] + other.coresByRule[rule]);
        firstStepBytes += other.firstStepBytes;
        nanos += other.nanos;
    }

    long cores(Rule rule) {
        return coresByRule[rule.ordinal()];
    }

    /** The bytes of the steps and cores in an .lcp file. */
    long savedBytes() {
        return firstStepBytes
                + distances.sum(CoreFormat::numberBytes)
                + lengths.sum(length -> CoreFormat.coreBytes(level, length))
                + bitLengths.sum(CoreFormat::bitstreamBytes);
    }
}
