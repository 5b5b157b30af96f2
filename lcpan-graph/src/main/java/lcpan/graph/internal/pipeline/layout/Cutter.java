package lcpan.graph.internal.pipeline.layout;

import java.util.List;
import lcpan.core.internal.sequence.PackedDna;
import lcpan.dct.internal.parse.Climber;
import lcpan.dct.internal.parse.CoreBlock;
import lcpan.dct.internal.parse.CoreSink;
import lcpan.dct.internal.parse.Detail;
import lcpan.dct.internal.parse.RunRange;
import lcpan.graph.internal.primitive.Bits;
import lcpan.graph.internal.primitive.DnaRange;
import lcpan.graph.internal.primitive.LongList;

/**
 * Finds backbone cuts, in ascending order: both ends of each run, the start of its first core and the end of every
 * core, and then every so many bases in a range that is still too long. One instance serves one thread.
 */
final class Cutter implements CoreSink {
    /** The previous cut is unknown when another thread finds it. That thread also cuts the long gap up to ours. */
    private static final int UNKNOWN = -1;

    private final LayoutSettings layoutSettings;
    private final Climber climber;
    final ChainSieve sieve;
    private final LongList cuts = new LongList();
    private int lastCut;
    private boolean beforeFirstCore;

    Cutter(LayoutSettings layoutSettings) {
        this.layoutSettings = layoutSettings;
        this.climber = new Climber(layoutSettings.level(), 1, Detail.TOP_ENDS);
        this.sieve = new ChainSieve(layoutSettings, climber);
    }

    List<RunRange> split(PackedDna dna, int from, int to, int rangeLength) {
        return RunRange.split(dna, from, to, rangeLength, climber);
    }

    /** Where the segments of an edit's sequence end, as offsets into it. */
    int[] segmentEnds(DnaRange sequence) {
        begin(sequence.from());
        for (RunRange range : split(sequence.dna(), sequence.from(), sequence.to(), Integer.MAX_VALUE)) {
            cutRange(sequence.dna(), range);
        }
        cutAt(sequence.to());
        int[] ends = new int[cuts.size()];
        for (int i = 0; i < ends.length; i++) {
            ends[i] = (int) cuts.get(i) - sequence.from();
        }
        return ends;
    }

    /** Marks the cuts of some ranges of the reference, and of the gaps before them and at its end. */
    void cutReference(PackedDna dna, List<RunRange> ranges, int first, int end, Bits marks) {
        begin(
                first == 0
                        ? 0
                        : ranges.get(first).opensRun() ? ranges.get(first - 1).to() : UNKNOWN);
        for (RunRange range : ranges.subList(first, end)) {
            lastCut = layoutSettings.skipMasked() && range.opensRun() ? UNKNOWN : lastCut;
            cutRange(dna, range);
        }
        if (end == ranges.size() && !layoutSettings.skipMasked()) {
            cutAt(dna.length());
        }
        for (int i = 0; i < cuts.size(); i++) {
            marks.set(cuts.get(i));
        }
    }

    private void begin(int cutBefore) {
        cuts.clear();
        lastCut = cutBefore;
    }

    private void cutRange(PackedDna dna, RunRange range) {
        beforeFirstCore = range.opensRun();
        if (range.opensRun()) {
            cutAt(range.from());
        }
        climber.parse(dna, range, this);
        if (beforeFirstCore && !range.closesRun()) {
            cutAt(range.nextStart(layoutSettings.level()));
        }
        cutAt(range.closesRun() ? range.to() : range.nextEnd(layoutSettings.level()));
    }

    @Override
    public void accept(CoreBlock cores) {
        if (cores.level() < layoutSettings.level()) {
            return;
        }
        if (beforeFirstCore) {
            cutAt(cores.start(0));
            beforeFirstCore = false;
        }
        for (int i = 0; i < cores.count(); i++) {
            cutAt(cores.end(i));
        }
    }

    private void cutAt(int position) {
        while (lastCut != UNKNOWN && position - lastCut > layoutSettings.maxSegmentLength()) {
            lastCut += layoutSettings.maxSegmentLength();
            cuts.add(lastCut);
        }
        if (position > lastCut) {
            cuts.add(position);
            lastCut = position;
        }
    }
}
