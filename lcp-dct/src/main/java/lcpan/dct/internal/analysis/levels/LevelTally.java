package lcpan.dct.internal.analysis.levels;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lcpan.core.Rule;
import lcpan.core.internal.rules.Labels;
import lcpan.dct.internal.analysis.count.DistinctCounter;
import lcpan.dct.internal.analysis.count.Distribution;
import lcpan.dct.internal.lcpfile.CoreFormat;
import lcpan.dct.internal.parse.CoreBlock;

/** One thread's counts for one level. */
@SuppressWarnings("EnumOrdinal") // A map would box a count for each core.
final class LevelTally {
    private static final int NONE = -1;

    /** Enough for seven bases or three amino acids. */
    private static final int KIND_BITS = 16;

    /** A short level-1 bitstream, behind a 1, and what follows from it. */
    private record Kind(int bits, int length, int bitLength, Rule rule) {}

    final Distribution distances = new Distribution();
    final Distribution lengths = new Distribution();
    long nanos;

    private final long[] coresByRule = new long[Rule.values().length];
    private final Distribution bitLengths = new Distribution();
    private final DistinctCounter.Inlet labels;
    private final List<Kind> kinds = new ArrayList<>();
    private final long[] kindCounts;
    private int[] unusual = {};

    /** The bytes that an .lcp file takes for the step from each run's start to its first core. */
    private long firstStepBytes;

    private int runStart = NONE;
    private int previousStart = NONE;

    LevelTally(int level, DistinctCounter.Inlet labels) {
        this.labels = labels;
        kindCounts = new long[level == 1 ? 1 << KIND_BITS : 0];
    }

    void beginRun(int start) {
        runStart = start;
    }

    /** Has no loop of its own, so that the JIT compiler gets to each loop early and alone. */
    void add(CoreBlock cores) {
        stepTo(cores.start(0));
        addDistances(cores);
        previousStart = cores.start(cores.count() - 1);
        if (cores.level() > 1) {
            describeAll(cores);
            labels.add(cores.labels(), cores.count());
            return;
        }
        if (unusual.length < cores.count()) {
            unusual = new int[2 * cores.count()];
        }
        int count = countKinds(cores);
        if (count > 0) {
            addUnusual(cores, count);
        }
    }

    private void addDistances(CoreBlock cores) {
        int size = cores.count();
        for (int i = 1; i < size; i++) {
            distances.add(cores.start(i) - cores.start(i - 1));
        }
    }

    private void describeAll(CoreBlock cores) {
        int size = cores.count();
        for (int i = 0; i < size; i++) {
            describe(cores, i);
        }
    }

    private void describe(CoreBlock cores, int index) {
        lengths.add(cores.end(index) - cores.start(index));
        bitLengths.add(cores.bitLength(index));
        coresByRule[cores.rule(index).ordinal()]++;
    }

    /**
     * Most cores are of level 1, where the bitstream decides all else. So a short one that was seen before is only
     * counted. Lists the others as unusual, and returns their number.
     */
    private int countKinds(CoreBlock cores) {
        int count = 0;
        int size = cores.count();
        for (int i = 0; i < size; i++) {
            if (cores.tailLength(i) >= KIND_BITS || kindCounts[kindBits(cores, i)]++ == 0) {
                unusual[count++] = i;
            }
        }
        return count;
    }

    private static int kindBits(CoreBlock cores, int index) {
        return (int) Labels.ofShort(cores.tail(index), cores.tailLength(index));
    }

    private void addUnusual(CoreBlock cores, int count) {
        long[] unusualLabels = new long[count];
        for (int i = 0; i < count; i++) {
            int index = unusual[i];
            unusualLabels[i] = cores.label(index);
            describe(cores, index);
            if (cores.tailLength(index) < KIND_BITS) {
                int length = cores.end(index) - cores.start(index);
                kinds.add(new Kind(kindBits(cores, index), length, cores.tailLength(index), cores.rule(index)));
            }
        }
        labels.add(unusualLabels, count);
    }

    /** Counts the way to a core, unless the range before this one did. */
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
            long repeats = other.kindCounts[kind.bits()] - 1;
            lengths.add(kind.length(), repeats);
            bitLengths.add(kind.bitLength(), repeats);
            coresByRule[kind.rule().ordinal()] += repeats;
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
    long savedBytes(int level) {
        return firstStepBytes
                + distances.sum(CoreFormat::numberBytes)
                + lengths.sum(length -> CoreFormat.coreBytes(level, length))
                + bitLengths.sum(CoreFormat::bitstreamBytes);
    }
}
