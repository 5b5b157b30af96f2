package lcpan.graph.internal.format.output;

import lcpan.graph.internal.pipeline.edit.Edits;
import lcpan.graph.internal.pipeline.layout.Junctions;
import lcpan.graph.internal.pipeline.layout.Layout;
import lcpan.graph.internal.primitive.LongList;
import lcpan.graph.internal.primitive.ShortDna;

/**
 * Visits a range of a layout's segments, each followed by the links that lead into it. Those come from lower numbers,
 * so a segment always stands before any line that names it. {@link Junctions} defines the links.
 *
 * <p>It goes from cut to cut, and collects on the way the sides that end at the next one. It asks {@link Junctions}
 * only where a far edit ends.
 */
public final class SegmentTraversal {
    /** A cut with no more than this many sides and edits has too few links to need a check against the limit. */
    private static final int UNCROWDED = 64;

    private static final long NO_SIDE = -1;

    private final Layout layout;
    private final Edits edits;
    private final Junctions junctions;
    private final SegmentSink sink;
    private final long from;
    private long to;

    /** The sides that lead on from the current cut, and those that end at the next. */
    private LongList sources = new LongList();

    private LongList nextSources = new LongList();
    private final LongList inversionSources = new LongList();
    private int cut;
    private long segment;
    private int edit;
    private int far;
    private long referenceBefore = NO_SIDE;

    public SegmentTraversal(Layout layout, long from, long to, SegmentSink sink) {
        this.layout = layout;
        this.edits = layout.edits();
        this.junctions = new Junctions(layout);
        this.sink = sink;
        this.from = from;
        this.to = to;
    }

    /** Returns the number of the first segment not visited, which is short of the range's end if the sink filled. */
    public long run() {
        cut = layout.cutOf(from);
        segment = layout.firstSegmentFrom(cut);
        edit = layout.firstEditFrom(cut);
        far = layout.firstFarEndingFrom(cut + 1);
        junctions.findEnds(cut, sources);
        int component = layout.componentAt(cut);
        if (cut > layout.componentStart(component)) {
            referenceBefore =
                    Junctions.forward(layout.referenceSegmentAt(layout.cuts().previous(cut - 1)));
        }
        visitComponent(layout.componentEnd(component));
        while (segment < to) {
            cut = layout.componentStart(++component);
            sources.clear();
            visitComponent(layout.componentEnd(component));
        }
        return to;
    }

    private void visitComponent(int componentEnd) {
        while (cut < componentEnd && segment < to) {
            visitCut();
            if (segment >= from && followsPlainCut()) {
                visitPlainCuts(componentEnd);
            }
        }
        if (segment < to) {
            visitInsertions();
        }
    }

    /** Whether all that ends here is the reference segment before, and perhaps the one segment after that. */
    private boolean followsPlainCut() {
        return sources.size() == segment - (referenceBefore >>> 1)
                && sources.size() <= 2
                && sources.get(0) == referenceBefore
                && sources.get(sources.size() - 1) == Junctions.forward(segment - 1);
    }

    /**
     * Most cuts are plain: no far edit ends at the next one, and at most one short substitution, such as a SNP, starts
     * there. A row of those needs no lists of sides. This stops at the first cut that is not plain.
     */
    private void visitPlainCuts(int componentEnd) {
        int stop = layout.farEnd(far) < 0 ? componentEnd : Math.min(componentEnd, layout.farEnd(far) - 1);
        int editStart = nextEditStart();
        long before = referenceBefore >>> 1;
        while (cut < stop && segment + 2 <= to && !sink.isFull()) {
            int next = layout.cuts().next(cut + 1);
            if (next > stop || (editStart == cut && !isLoneShortSubstitution(next))) {
                break;
            }
            long reference = segment++;
            sink.referenceSegment(reference, cut, next);
            linkPlain(before, reference, reference);
            if (editStart == cut) {
                sink.shortSegment(segment, edits.shortSequence(edit++), cut, 1);
                linkPlain(before, reference, segment++);
                editStart = nextEditStart();
            }
            before = reference;
            cut = next;
        }
        referenceBefore = Junctions.forward(before);
        sources.clear();
        for (long source = before; source < segment; source++) {
            sources.add(Junctions.forward(source));
        }
    }

    private int nextEditStart() {
        return edit < edits.size() ? edits.start(edit) : -1;
    }

    private boolean isLoneShortSubstitution(int next) {
        // An edit that ends at the next cut and is not far has a sequence.
        return edits.end(edit) == next
                && ShortDna.isShort(edits.shortSequence(edit))
                && layout.segmentsOf(edit) == 1
                && (edit + 1 == edits.size() || edits.start(edit + 1) != cut);
    }

    /** Links the one or two segments from {@code before} up to the cut's reference segment to a target. */
    private void linkPlain(long before, long reference, long target) {
        sink.forwardLink(before, target, target == reference);
        if (before + 1 < reference) {
            sink.forwardLink(before + 1, target, false);
        }
    }

    private void visitCut() {
        int k = startsEdit() || sources.size() > UNCROWDED ? visitInsertions() : 0;
        int next = layout.cuts().next(cut + 1);
        boolean farEnds = layout.farEnd(far) == next;
        long reference = Junctions.forward(segment);
        if (isDue()) {
            sink.referenceSegment(segment, cut, next);
            sink.links(sources, sources.size(), reference, referenceBefore);
            if (farEnds) {
                linkInversions(next);
            }
        }
        advance();
        nextSources.clear();
        nextSources.add(reference);
        for (; startsEdit(); edit++) {
            if (edits.hasSequence(edit)) {
                visitChain(++k, sources.size());
                if (edits.end(edit) == next) {
                    nextSources.add(Junctions.forward(segment - 1));
                }
            }
        }
        LongList used = sources;
        sources = nextSources;
        nextSources = used;
        referenceBefore = reference;
        cut = next;
        if (farEnds) {
            junctions.findEnds(cut, sources);
            while (layout.farEnd(far) == cut) {
                far++;
            }
        }
    }

    private boolean startsEdit() {
        return edit < edits.size() && edits.start(edit) == cut;
    }

    /** Visits the insertions at the cut, adds them to the sources, and returns how many they are. */
    private int visitInsertions() {
        int ends = sources.size();
        if (ends > UNCROWDED || (edit + UNCROWDED < edits.size() && edits.start(edit + UNCROWDED) == cut)) {
            junctions.requireWithinLimit(cut, ends);
        }
        int k = 0;
        for (; edit < edits.size() && edits.end(edit) == cut; edit++) {
            visitChain(++k, ends);
            sources.add(Junctions.forward(segment - 1));
        }
        return k;
    }

    private void linkInversions(int end) {
        boolean any = false;
        for (int index = far; layout.farEnd(index) == end; index++) {
            any |= edits.isInversion(layout.farEdit(index));
        }
        if (any) {
            junctions.findInversionSources(end, inversionSources);
            sink.links(inversionSources, inversionSources.size(), Junctions.backward(segment), NO_SIDE);
        }
    }

    /** Visits the current edit, the k-th with a sequence at the cut, and links the first few sources into it. */
    private void visitChain(int k, int sourceCount) {
        long sequence = edits.shortSequence(edit);
        if (layout.segmentsOf(edit) > 1 || !ShortDna.isShort(sequence)) {
            visitLongChain(k, sourceCount);
            return;
        }
        if (isDue()) {
            sink.shortSegment(segment, sequence, cut, k);
            sink.links(sources, sourceCount, Junctions.forward(segment), NO_SIDE);
        }
        advance();
    }

    private void visitLongChain(int k, int sourceCount) {
        long first = segment;
        int[] ends = layout.segmentEnds(edit);
        sink.beginChain(edits.sequence(edit));
        for (segment = Math.max(first, from); segment < Math.min(first + ends.length, to); advance()) {
            int i = (int) (segment - first);
            sink.chainSegment(segment, i == 0 ? 0 : ends[i - 1], ends[i], cut, k);
            if (i == 0) {
                sink.links(sources, sourceCount, Junctions.forward(segment), NO_SIDE);
            } else {
                sink.forwardLink(segment - 1, segment, false);
            }
        }
        segment = first + ends.length;
    }

    private boolean isDue() {
        return segment >= from && segment < to;
    }

    private void advance() {
        if (sink.isFull() && isDue()) {
            to = segment + 1;
        }
        segment++;
    }
}
