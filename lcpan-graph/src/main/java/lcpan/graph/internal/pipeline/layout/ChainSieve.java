package lcpan.graph.internal.pipeline.layout;

import lcpan.core.internal.sequence.PackedDna;
import lcpan.core.internal.sequence.PackedDnaBuilder;
import lcpan.dct.internal.parse.Climber;
import lcpan.dct.internal.parse.CoreBlock;
import lcpan.dct.internal.parse.CoreSink;
import lcpan.graph.internal.pipeline.edit.Edits;
import lcpan.graph.internal.primitive.DnaRange;
import lcpan.graph.internal.primitive.LongList;
import lcpan.graph.internal.primitive.ShortDna;

/**
 * Finds which of many short sequences may have a core, by parsing them end to end as one. The cores of a substring are
 * always cores of the whole, so a sequence with no core of the whole inside it has none of its own. Nearly every edit
 * of an expanded graph is such a sequence, and parsing each on its own would take several times as long.
 */
final class ChainSieve implements CoreSink {
    private static final int BASES_PER_PARSE = 1 << 15;

    /**
     * A sequence this many times the shortest that can be cut is likely to be cut, so sieving it would save nothing.
     */
    private static final int LONGEST_SIEVED = 6;

    private final Climber climber;
    private final int shortestCut;
    private final int longestSieved;
    private final PackedDnaBuilder joined = new PackedDnaBuilder();

    /** For each sequence in {@link #joined}, its edit in the high half and where it ends in the low. */
    private final LongList waiting = new LongList();

    private LongList candidates = new LongList();
    private int next;

    ChainSieve(LayoutSettings settings, Climber climber) {
        this.climber = climber;
        shortestCut = settings.shortestCutSequence();
        longestSieved = (int) Math.min(settings.maxSegmentLength(), (long) LONGEST_SIEVED * shortestCut);
    }

    /** Takes an edit that has a sequence. Edits must come in ascending order. */
    void add(Edits edits, int edit) {
        long word = edits.shortSequence(edit);
        if (!ShortDna.isShort(word) || ShortDna.length(word) >= shortestCut) {
            add(edit, edits.sequence(edit));
        }
    }

    private void add(int edit, DnaRange sequence) {
        if (sequence.length() > longestSieved || sequence.hasGap()) {
            candidates.add(edit);
        } else if (sequence.length() >= shortestCut) {
            joined.append(sequence.dna(), sequence.from(), sequence.to());
            waiting.add(((long) edit << 32) | joined.length());
            if (joined.length() >= BASES_PER_PARSE) {
                parseWaiting();
            }
        }
    }

    /** The edits added since the last call that may have more than one segment, ascending. */
    LongList takeCandidates() {
        parseWaiting();
        LongList taken = candidates;
        candidates = new LongList();
        taken.sortDistinct();
        return taken;
    }

    private void parseWaiting() {
        if (waiting.size() > 0) {
            PackedDna all = joined.build();
            next = 0;
            climber.parse(all, 0, all.length(), this);
            waiting.clear();
        }
    }

    @Override
    public void accept(CoreBlock cores) {
        for (int i = 0; cores.level() == climber.topLevel() && i < cores.count(); i++) {
            int end = cores.end(i);
            while ((int) waiting.get(next) < end) {
                next++;
            }
            if (cores.start(i) >= (next == 0 ? 0 : (int) waiting.get(next - 1))) {
                candidates.add(waiting.get(next) >>> 32);
            }
        }
    }
}
