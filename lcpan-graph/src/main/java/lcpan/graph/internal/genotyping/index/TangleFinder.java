package lcpan.graph.internal.genotyping.index;

import java.util.BitSet;
import lcpan.core.internal.sequence.PackedDna;
import lcpan.graph.internal.pipeline.edit.Edits;
import lcpan.graph.internal.primitive.DnaRange;
import lcpan.graph.internal.primitive.LongList;

/** Finds the {@link Tangles} of a region, from its reference and edits alone. */
final class TangleFinder {
    /** The usual bound between an indel and a structural variant. */
    private static final int STRUCTURAL = 50;

    /** An indel in a repeat of this length starts a tangle, if another site with an indel lies in the repeat too. */
    private static final int SHORTEST_REPEAT = 12;

    /** A tangle grows by a step for as long as so many of the step's words stand in the tangle already. */
    private static final int STEP = 100;

    private static final int CROWD_BASES = 32;
    private static final int SMALLEST_CROWD = 4;
    private static final long CROWD_OVER_MEAN = 5;

    private static final int WORD = 14;
    private static final int SHARED_WORDS = 12;

    private static final int FLANK = Tangles.MARGIN + 60;
    private static final int LONGEST_GROWTH = 5_000;

    /** Larger tangles take too long to fit. */
    private static final int LONGEST = 50_000;

    private static final int MOST_EDITS = 5_000;

    private final Sites sites;
    private final Edits edits;
    private final PackedDna reference;
    private final LongList ranges = new LongList();

    /** A bit for the hash of each word in the growing tangle. */
    private final BitSet words = new BitSet();

    private final LongList wordsSet = new LongList();

    /** So many edits within {@link #CROWD_BASES} are a crowd. It is far more than the region's density would give. */
    private final int crowd;

    private int crowdEnd;

    private TangleFinder(Sites sites) {
        this.sites = sites;
        edits = sites.edits();
        reference = sites.reference();
        crowd = SMALLEST_CROWD + (int) (CROWD_OVER_MEAN * CROWD_BASES * edits.size() / Math.max(1, reference.length()));
    }

    static Tangles find(Sites sites) {
        TangleFinder finder = new TangleFinder(sites);
        for (int site = 0; site < sites.edits().size(); site++) {
            if ((!sites.isPlain(site) && sites.siteOf(site) == site && finder.startsTangle(site))
                    || finder.startsCrowd(site)) {
                finder.addRangeOf(sites.siteOf(site));
            }
        }
        return finder.merged();
    }

    /** A run of SNPs often spells a shifted sequence, which a mapper aligns with two gaps instead. */
    private boolean startsCrowd(int edit) {
        int last = edit + crowd - 1;
        if (last >= edits.size()
                || edits.start(last) - edits.start(edit) >= CROWD_BASES
                || edits.start(edit) < crowdEnd) {
            return false;
        }
        crowdEnd = edits.start(edit) + CROWD_BASES;
        return Tangles.canHold(sites, sites.siteOf(edit));
    }

    private boolean startsTangle(int site) {
        boolean structural = sites.end(site) - edits.start(site) >= STRUCTURAL;
        for (int edit = site; edit != Sites.NONE; edit = sites.nextEdit(edit)) {
            structural |= sites.length(edit) >= STRUCTURAL;
        }
        return (structural || sharesRepeat(site)) && Tangles.canHold(sites, site);
    }

    private boolean sharesRepeat(int site) {
        int repeat = sites.firstReferenceTelling(site) - sites.lastReferenceTelling(site);
        if (repeat < SHORTEST_REPEAT) {
            return false;
        }
        int to = Math.min(reference.length(), edits.start(site) + repeat + SHORTEST_REPEAT);
        for (int edit = sites.firstEditFrom(Math.max(0, edits.start(site) - repeat));
                edit < sites.firstEditFrom(to);
                edit++) {
            if (sites.siteOf(edit) != site && sites.lengthChange(edit) != 0) {
                return true;
            }
        }
        return repeat >= STRUCTURAL;
    }

    private void addRangeOf(int site) {
        int start = edits.start(site);
        int from = Math.max(0, start - STEP / 2);
        int to = Math.min(reference.length(), sites.end(site) + STEP / 2);
        addWords(reference, from, to);
        for (int edit = site; edit != Sites.NONE; edit = sites.nextEdit(edit)) {
            DnaRange sequence = sites.sequence(edit);
            addWords(sequence.dna(), sequence.from(), sequence.to());
        }
        for (; from >= STEP && start - from < LONGEST_GROWTH && repeats(from - STEP); from -= STEP) {
            addWords(reference, from - STEP, from);
        }
        for (; to + STEP <= reference.length() && to - sites.end(site) < LONGEST_GROWTH && repeats(to); to += STEP) {
            addWords(reference, to, to + STEP);
        }
        for (int i = 0; i < wordsSet.size(); i++) {
            words.clear((int) wordsSet.get(i));
        }
        wordsSet.clear();
        ranges.add((long) Math.max(0, from - FLANK) << 32 | Math.min(reference.length(), to + FLANK));
    }

    private static int word(PackedDna dna, int position) {
        return (int) (((dna.window(position) >>> (Long.SIZE - 2 * WORD)) * 0x9E3779B97F4A7C15L) >>> 42);
    }

    private void addWords(PackedDna dna, int from, int to) {
        for (int position = from; position + WORD <= to; position++) {
            words.set(word(dna, position));
            wordsSet.add(word(dna, position));
        }
    }

    private boolean repeats(int from) {
        int shared = 0;
        for (int position = from; position + WORD <= from + STEP; position++) {
            shared += words.get(word(reference, position)) ? 1 : 0;
        }
        return shared >= SHARED_WORDS && reference.runEnd(from) >= from + STEP;
    }

    private Tangles merged() {
        ranges.sortDistinct();
        LongList starts = new LongList();
        LongList ends = new LongList();
        for (int i = 0; i < ranges.size(); ) {
            int start = (int) (ranges.get(i) >>> 32);
            int end = start;
            for (; i < ranges.size() && ranges.get(i) >>> 32 <= end; i++) {
                end = Math.max(end, (int) ranges.get(i));
            }
            if (end - start <= LONGEST && sites.firstEditFrom(end) - sites.firstEditFrom(start) <= MOST_EDITS) {
                starts.add(start);
                ends.add(end);
            }
        }
        return new Tangles(starts, ends);
    }
}
