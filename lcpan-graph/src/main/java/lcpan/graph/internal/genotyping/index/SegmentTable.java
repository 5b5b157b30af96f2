package lcpan.graph.internal.genotyping.index;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lcpan.core.internal.concurrent.Workers;
import lcpan.core.internal.sequence.PackedDna;
import lcpan.graph.internal.pipeline.edit.Edits;
import lcpan.graph.internal.pipeline.edit.RegionEdits;
import lcpan.graph.internal.pipeline.layout.Layout;
import lcpan.graph.internal.pipeline.layout.Planner;
import lcpan.graph.internal.primitive.LongList;

/**
 * What each segment of a region is, by its number. A reference segment's entry is its start, and it ends where the
 * next one starts. The entry of an edit's segment is negative:
 *
 * <pre>
 * ~(index &lt;&lt; 1)        the only segment of the edit with that index
 * ~(index &lt;&lt; 1 | 1)    a part of a chain; the index is into {@link #chainParts}
 * </pre>
 */
public final class SegmentTable {
    private static final int BASES_PER_TASK = 1 << 20;

    private final PackedDna reference;
    private final Edits edits;
    private final int[] entries;
    private final boolean skipsGaps;
    private boolean walksInversions;

    /** For each part of a chain: its edit in the high half, and in the low where in the edit's sequence it ends. */
    private final LongList chainParts = new LongList();

    /** For each edit of an expanded graph, the edit that was widened to it. Empty for any other graph. */
    private final int[] narrowEdits;

    SegmentTable(Planner.Plan plan, RegionEdits asWritten, Workers workers) {
        Layout layout = plan.layout();
        reference = layout.region().bases();
        edits = layout.edits();
        entries = new int[Math.toIntExact(layout.segmentCount())];
        skipsGaps =
                layout.componentCount() != 1 || layout.componentEnd(0) - layout.componentStart(0) < reference.length();
        workers.forEach(reference.length() / BASES_PER_TASK + 1, task -> addReference(layout, task * BASES_PER_TASK));
        addEdits(layout);
        narrowEdits = plan.regionEdits().equals(asWritten) ? new int[0] : narrowEdits(plan.regionEdits(), asWritten);
    }

    /** The reference's segments take the numbers that the edits leave free, in order. */
    private void addReference(Layout layout, int from) {
        int to = (int) Math.min(reference.length(), (long) from + BASES_PER_TASK);
        int segment = (int) layout.firstSegmentFrom(from);
        for (int cut = layout.cuts().next(from); cut < to; cut = layout.cuts().next(cut + 1)) {
            if (!skipsGaps || !reference.isGap(cut)) {
                while (layout.editSegments().get(segment)) {
                    segment++;
                }
                entries[segment++] = cut;
            }
        }
    }

    private void addEdits(Layout layout) {
        for (int edit = 0; edit < edits.size(); edit++) {
            int segment = (int) layout.firstSegmentOf(edit);
            walksInversions |= edits.isInversion(edit);
            if (layout.segmentsOf(edit) == 1) {
                entries[segment] = ~(edit << 1);
            } else if (layout.segmentsOf(edit) > 1) {
                for (int end : layout.segmentEnds(edit)) {
                    entries[segment++] = ~(chainParts.size() << 1 | 1);
                    chainParts.add((long) edit << 32 | end);
                }
            }
        }
    }

    /** Edits that spell the same may widen to one. It then stands for the first of them. */
    private static int[] narrowEdits(RegionEdits wide, RegionEdits narrow) {
        int[] narrowEdits = new int[wide.edits().size()];
        Arrays.fill(narrowEdits, Integer.MAX_VALUE);
        for (int batch = 0; batch < wide.calls().size(); batch++) {
            RegionEdits.Calls wideAlleles = wide.calls().get(batch);
            for (int allele = 0; allele < wideAlleles.batch().sizes().alleles(); allele++) {
                int edit = wideAlleles.editOf(allele);
                if (edit >= 0) {
                    narrowEdits[edit] = Math.min(
                            narrowEdits[edit], narrow.calls().get(batch).editOf(allele));
                }
            }
        }
        return narrowEdits;
    }

    public int count() {
        return entries.length;
    }

    /** The edits that the segments belong to. They are those of {@link Sites}, unless they were widened. */
    public Edits edits() {
        return edits;
    }

    /** The edit of {@link Sites} that one of {@link #edits} stands for. */
    public int asWritten(int edit) {
        return narrowEdits.length == 0 ? edit : narrowEdits[edit];
    }

    public boolean isReference(int segment) {
        return entries[segment] >= 0;
    }

    /** Where on the reference a segment starts, or the edit that it belongs to. */
    public int position(int segment) {
        return isReference(segment) ? entries[segment] : edits.start(editOf(segment));
    }

    /** Where a reference segment ends. */
    public int referenceEnd(int segment) {
        int next = segment + 1;
        while (next < entries.length && entries[next] < 0) {
            next++;
        }
        int end = next < entries.length ? entries[next] : reference.length();
        return skipsGaps ? Math.min(end, reference.runEnd(entries[segment])) : end;
    }

    public int editOf(int segment) {
        int code = ~entries[segment];
        return (code & 1) == 0 ? code >> 1 : (int) (chainParts.get(code >> 1) >>> 32);
    }

    /** Where in its edit's sequence a segment starts. */
    public int startInEdit(int segment) {
        int code = ~entries[segment];
        boolean followsAnother =
                (code & 1) != 0 && code > 1 && chainParts.get((code >> 1) - 1) >>> 32 == editOf(segment);
        return followsAnother ? (int) chainParts.get((code >> 1) - 1) : 0;
    }

    public int endInEdit(int segment) {
        int code = ~entries[segment];
        return (code & 1) == 0 ? edits.sequenceLength(code >> 1) : (int) chainParts.get(code >> 1);
    }

    /** Adds abutting deletions that lead from one position to another, the last first. Returns false if none do. */
    public boolean findDeletions(int from, int to, LongList found) {
        Map<Integer, Integer> arrivals = new HashMap<>();
        ArrayDeque<Integer> reached = new ArrayDeque<>(List.of(from));
        while (!reached.isEmpty() && !arrivals.containsKey(to)) {
            int start = reached.remove();
            for (int edit = edits.firstFrom(start); edit < edits.size() && edits.start(edit) == start; edit++) {
                if (edits.isDeletion(edit)
                        && edits.end(edit) <= to
                        && arrivals.putIfAbsent(edits.end(edit), edit) == null) {
                    reached.add(edits.end(edit));
                }
            }
        }
        for (Integer edit = arrivals.get(to); edit != null; edit = arrivals.get(edits.start(edit))) {
            found.add(edit);
        }
        return from == to || arrivals.containsKey(to);
    }

    /**
     * Adds edits that tile [from, to): an inversion at its left end, at its right end or at both, and deletions
     * between. Returns false if there are none.
     */
    public boolean findInversions(int from, int to, boolean atLeft, boolean atRight, LongList found) {
        for (int edit = edits.firstFrom(from); edit < edits.size() && edits.start(edit) < to; edit++) {
            if (!edits.isInversion(edit)) {
                continue;
            }
            int start = edits.start(edit);
            int end = edits.end(edit);
            boolean tiles = atLeft
                    ? start == from
                            && (atRight ? findInversions(end, to, false, true, found) : findDeletions(end, to, found))
                    : end == to && findDeletions(from, start, found);
            if (tiles) {
                found.add(edit);
                return true;
            }
        }
        return false;
    }

    /** Whether inversions are walked backwards. In a GBZ and in an expanded graph, they have segments of their own. */
    public boolean walksInversions() {
        return walksInversions;
    }

    /** The first segment whose {@link #position} is at least the one given, or {@link #count}. */
    public int firstFrom(int position) {
        int low = 0;
        for (int high = entries.length; low < high; ) {
            int middle = (low + high) >>> 1;
            if (position(middle) < position) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
