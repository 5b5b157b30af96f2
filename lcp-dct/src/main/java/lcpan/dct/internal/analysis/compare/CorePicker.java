package lcpan.dct.internal.analysis.compare;

import lcpan.core.internal.sequence.PackedDna;
import lcpan.dct.internal.analysis.sketch.Picker;
import lcpan.dct.internal.analysis.sketch.Picks;
import lcpan.dct.internal.analysis.sketch.RangeInRun;
import lcpan.dct.internal.parse.Climber;
import lcpan.dct.internal.parse.CoreBlock;
import lcpan.dct.internal.parse.Detail;
import lcpan.dct.internal.parse.ParseSettings;
import lcpan.dct.internal.parse.RunRange;

/**
 * The cores of one level as picks, with their labels as keys. One instance serves one thread.
 *
 * <p>The cores found in a substring are consecutive cores of the whole run. So the range is widened until the parse
 * shows a core beyond each of its ends, or reaches the end of the run: then none within it can be missing.
 */
public final class CorePicker implements Picker {
    private static final int FIRST_MARGIN = 16;

    private final Climber climber;
    private boolean passedStart;
    private boolean passedEnd;

    public CorePicker(ParseSettings settings, int level) {
        climber = settings.newClimber(level, Detail.LABELS);
    }

    @Override
    public void pick(PackedDna dna, RangeInRun range, Picks out) {
        long margin = (long) (FIRST_MARGIN * Math.pow(RunRange.GROWTH_PER_LEVEL, climber.topLevel()));
        do {
            int from = (int) Math.max(range.runStart(), range.from() - margin);
            int to = (int) Math.min(range.runEnd(), range.to() + margin);
            passedStart = from == range.runStart();
            passedEnd = to == range.runEnd();
            out.clear();
            climber.parse(dna, from, to, cores -> collect(cores, range, out));
            margin = Math.max(4 * margin, range.to() - range.from());
        } while (!passedStart || !passedEnd);
    }

    private void collect(CoreBlock cores, RangeInRun range, Picks out) {
        if (cores.level() < climber.topLevel()) {
            return;
        }
        passedStart |= cores.start(0) <= range.from();
        passedEnd |= cores.start(cores.count() - 1) >= range.to();
        for (int i = 0; i < cores.count(); i++) {
            int start = cores.start(i);
            if (start >= range.from() && start < range.to()) {
                out.add(start, cores.end(i) - start, cores.label(i));
            }
        }
    }
}
