package lcpan.graph.internal.pipeline.layout;

import java.util.TreeSet;
import lcpan.core.LcpException;
import lcpan.core.internal.io.text.MessageText;
import lcpan.graph.internal.pipeline.edit.Edits;
import lcpan.graph.internal.pipeline.region.Region;
import lcpan.graph.internal.primitive.LongList;

/**
 * The link rule. The paper (section "Variation Graph Construction with LCPan") links each allele to the reference on
 * both sides. This rule also links alleles that abut, so that every combination of edits is a walk. At each cut p:
 *
 * <pre>
 * ends(p)   = the reference segment, substitutions and inversions that end at p, and leaves(q) for each deletion [q, p)
 * leaves(p) = ends(p) and the insertions at p
 * starts(p) = the reference segment, substitutions and inversions that start at p
 * links     = ends(p) × the insertions at p, and leaves(p) × starts(p)
 * </pre>
 *
 * A {@link Strand} lists what meets at one cut, and this class follows the deletions from there. Whatever else needs
 * the rule asks one of the two. {@code SegmentTraversal} only carries ends(p) on where no far edit ends, and the tests'
 * {@code NaiveGraph} is the rule word for word.
 *
 * <p>A <em>side</em> is a segment's number times two, plus one if it is walked backwards. One instance serves one
 * thread.
 */
public final class Junctions {
    public static final int MOST_LINKS = 1_000_000;

    private final Layout layout;
    private final Edits edits;
    private final Strand forwards;
    private final Strand backwards;

    /** The starts of the deletions still to follow. Taking the highest first meets each once. */
    private final TreeSet<Integer> deletionStarts = new TreeSet<>();

    public Junctions(Layout layout) {
        this.layout = layout;
        this.edits = layout.edits();
        forwards = Strand.of(layout, false);
        backwards = Strand.of(layout, true);
    }

    /** Whether no walk takes both edits. That holds for two insertions at one place too, since no link joins them. */
    public static boolean overlap(Edits edits, int earlier, int later) {
        return edits.start(later) < edits.end(earlier) || edits.start(earlier) == edits.end(later);
    }

    public static long forward(long segment) {
        return segment << 1;
    }

    public static long backward(long segment) {
        return (segment << 1) | 1;
    }

    /** Replaces the content of {@code sides} with ends(cut), ascending. */
    public void findEnds(int cut, LongList sides) {
        sides.clear();
        addOwnEnds(cut, sides);
        followDeletions(sides);
    }

    /**
     * Replaces the content of {@code sides} with what leads into the inversions that end at a cut. They are all entered
     * at the reference segment that ends there, so their sources are joined to keep any link from appearing twice.
     */
    public void findInversionSources(int cut, LongList sides) {
        sides.clear();
        for (int far = layout.firstFarEndingFrom(cut); layout.farEnd(far) == cut; far++) {
            if (edits.isInversion(layout.farEdit(far))) {
                deletionStarts.add(edits.start(layout.farEdit(far)));
            }
        }
        followDeletions(sides);
    }

    private void followDeletions(LongList sides) {
        while (!deletionStarts.isEmpty()) {
            addOwnLeaves(deletionStarts.pollLast(), sides);
        }
        sides.sortDistinct();
    }

    private void addOwnLeaves(int cut, LongList sides) {
        addOwnEnds(cut, sides);
        for (int choice = backwards.firstChoice(true); choice < backwards.firstChoice(false); choice++) {
            sides.add(forward(backwards.firstSegment(backwards.edit(choice))));
        }
    }

    /** Adds the sides that end at a cut, and notes the deletions that end there so that they are followed back. */
    private void addOwnEnds(int cut, LongList sides) {
        backwards.moveTo(cut);
        if (backwards.reference() != Strand.END) {
            sides.add(forward(backwards.reference()));
        }
        for (int choice = backwards.firstChoice(false); choice < backwards.endChoice(); choice++) {
            int edit = backwards.edit(choice);
            if (edits.isDeletion(edit)) {
                deletionStarts.add(edits.start(edit));
            } else {
                sides.add(
                        edits.isInversion(edit)
                                ? backward(layout.referenceSegmentAt(edits.start(edit)))
                                : forward(backwards.firstSegment(edit)));
            }
        }
    }

    /** Fails if a cut at which {@code ends} sides end has more than {@link #MOST_LINKS} links. */
    public void requireWithinLimit(int cut, long ends) {
        forwards.moveTo(cut);
        int insertions = forwards.firstChoice(false) - forwards.firstChoice(true);
        long starts = forwards.reference() == Strand.END ? 0 : 1;
        for (int choice = forwards.firstChoice(false); choice < forwards.endChoice(); choice++) {
            starts += edits.isDeletion(forwards.edit(choice)) ? 0 : 1;
        }
        if (ends * insertions + (ends + insertions) * starts > MOST_LINKS) {
            Region region = layout.region();
            throw new LcpException("the alleles that meet at " + MessageText.escaped(region.contig()) + ":"
                    + (region.offset() + cut + 1L) + " need more than the limit of " + MessageText.count(MOST_LINKS)
                    + " links at one position. Thin out the variants there, or join abutting deletions.");
        }
    }

    /**
     * A chain of n abutting deletions has about n² / 2 links, and rendering would write most of them before it met the
     * limit. So this bounds each cut's ends from below, by the heaviest chain that reaches it, in linear time.
     */
    void refuseLongDeletionChains() {
        // At the index of the first far edit that ends at a cut: the bound on leaves(cut), if a deletion ends there.
        long[] leastLeaves = new long[layout.farCount()];
        LongList sides = new LongList();
        for (int first = 0, far = 0; first < leastLeaves.length; first = far) {
            int cut = layout.farEnd(first);
            long inherited = 0;
            boolean chained = false;
            for (; layout.farEnd(far) == cut; far++) {
                int edit = layout.farEdit(far);
                if (edits.isDeletion(edit)) {
                    int before = layout.firstFarEndingFrom(edits.start(edit));
                    inherited =
                            Math.max(inherited, layout.farEnd(before) == edits.start(edit) ? leastLeaves[before] : 0);
                    chained = true;
                }
            }
            if (inherited > 0) {
                long ownEnds = countForward(cut, sides, false);
                requireWithinLimit(cut, inherited + ownEnds);
                leastLeaves[first] = inherited + countForward(cut, sides, true);
            } else if (chained) {
                leastLeaves[first] = 1;
            }
        }
    }

    /** Counts only forward sides. A backward one can be among the ends of several cuts, and would be counted twice. */
    private long countForward(int cut, LongList sides, boolean withInsertions) {
        sides.clear();
        if (withInsertions) {
            addOwnLeaves(cut, sides);
        } else {
            addOwnEnds(cut, sides);
        }
        deletionStarts.clear();
        long count = 0;
        for (int i = 0; i < sides.size(); i++) {
            count += ~sides.get(i) & 1;
        }
        return count;
    }
}
