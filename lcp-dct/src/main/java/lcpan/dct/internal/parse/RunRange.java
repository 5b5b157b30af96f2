package lcpan.dct.internal.parse;

import java.util.ArrayList;
import java.util.List;
import lcpan.core.internal.sequence.Sequence;
import org.jspecify.annotations.Nullable;

/**
 * A range of a run that can be parsed on its own, on any thread, with exact results.
 *
 * <p>The cores found in a substring are always consecutive cores of the whole run. So where a run is to be split, a
 * short trial parse, called a probe, shows the first core of each level that the second range will find. The first
 * range reads on to the probe's end, meets that same core, and keeps only the cores before it. Where a probe finds no
 * core, as in a long tandem repeat, the run is not split.
 */
public final class RunRange {
    /** The mean distance between cores grows by about this factor with each level. */
    public static final double GROWTH_PER_LEVEL = 2.34;

    /** A probe starts with room for this many top-level cores, and doubles until it finds one. */
    private static final int CORES_PER_FIRST_PROBE = 8;

    /** A range is at least this many first probes long, so that probing takes little of the time. */
    private static final int PROBES_PER_RANGE = 16;

    private final int from;
    private final int to;
    private final boolean opensRun;
    private final @Nullable Probe next;

    private RunRange(int from, int to, boolean opensRun, @Nullable Probe next) {
        this.from = from;
        this.to = to;
        this.opensRun = opensRun;
        this.next = next;
    }

    /** Splits the runs within [from, to) into ranges of about {@code length} letters, or more at high levels. */
    public static List<RunRange> split(Sequence sequence, int from, int to, int length, Climber prober) {
        double firstProbe = CORES_PER_FIRST_PROBE * Math.pow(GROWTH_PER_LEVEL, prober.topLevel());
        int stride = (int) Math.max(Math.min(length, prober.longestQuickRun() / 2), PROBES_PER_RANGE * firstProbe);
        return split(sequence, from, to, stride, (int) firstProbe, prober);
    }

    static List<RunRange> split(Sequence sequence, int from, int to, int stride, int firstProbe, Climber prober) {
        assert 0 <= from && to <= sequence.length() && stride > 0 && firstProbe > 0;
        List<RunRange> ranges = new ArrayList<>();
        int runStart = sequence.runStart(from);
        while (runStart < to) {
            int runEnd = Math.min(sequence.runEnd(runStart), to);
            int rangeStart = runStart;
            for (long at = (long) runStart + stride; at + stride / 2 < runEnd; at += stride) {
                Probe probe = Probe.at(sequence, (int) at, firstProbe, stride / 2, prober);
                if (probe != null) {
                    ranges.add(new RunRange(rangeStart, probe.to, rangeStart == runStart, probe));
                    rangeStart = (int) at;
                }
            }
            ranges.add(new RunRange(rangeStart, runEnd, rangeStart == runStart, null));
            runStart = sequence.runStart(runEnd);
        }
        return ranges;
    }

    public int from() {
        return from;
    }

    /** The end of what is read, a little past the next range's start. */
    public int to() {
        return to;
    }

    public boolean opensRun() {
        return opensRun;
    }

    public boolean closesRun() {
        return next == null;
    }

    /** The start of the next range's first core of a level, or the largest int if this range closes its run. */
    public int nextStart(int level) {
        return next == null ? Integer.MAX_VALUE : next.starts[level];
    }

    /** The end of that same core, or the largest int if this range closes its run. */
    public int nextEnd(int level) {
        return next == null ? Integer.MAX_VALUE : next.ends[level];
    }

    /** The first core of each level that a parse from some position finds. */
    private static final class Probe implements CoreSink {
        private final int to;
        private final int[] starts = new int[Climber.MAX_LEVEL + 1];
        private final int[] ends = new int[Climber.MAX_LEVEL + 1];

        private Probe(int to) {
            this.to = to;
        }

        static @Nullable Probe at(Sequence sequence, int from, int shortest, int longest, Climber prober) {
            for (long length = shortest; length <= longest; length *= 2) {
                Probe probe = new Probe(from + (int) length);
                prober.parse(sequence, from, probe.to, probe);
                if (probe.ends[prober.topLevel()] > 0) {
                    return probe;
                }
            }
            return null;
        }

        @Override
        public void accept(CoreBlock cores) {
            if (ends[cores.level()] == 0) {
                starts[cores.level()] = cores.start(0);
                ends[cores.level()] = cores.end(0);
            }
        }
    }
}
