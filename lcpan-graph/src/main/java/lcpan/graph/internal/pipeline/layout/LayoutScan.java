package lcpan.graph.internal.pipeline.layout;

import lcpan.graph.internal.pipeline.edit.Edits;

/** Goes through a layout's reference segments and edits in the order of their numbers, or against it. */
public final class LayoutScan {
    /** Hears each reference segment, and each edit, even one that has no segment. */
    public interface Visitor {
        void reference(int segment, int from, int to);

        /** The edit has {@code segments} segments, numbered from {@code firstSegment}. */
        void edit(int edit, int firstSegment, int segments);
    }

    private final Layout layout;
    private final Edits edits;
    private final Visitor visitor;
    private int segment;
    private int edit;

    /** The layout must have fewer than 2^31 segments. */
    public LayoutScan(Layout layout, Visitor visitor) {
        this.layout = layout;
        this.edits = layout.edits();
        this.visitor = visitor;
    }

    /** Visits what starts at the positions [from, to). An insertion may start at the region's length. */
    public void forwards(int from, int to) {
        segment = (int) layout.firstSegmentFrom(from);
        edit = layout.firstEditFrom(from);
        for (int component = layout.componentAt(from);
                component < layout.componentCount() && layout.componentStart(component) < to;
                component++) {
            int end = layout.componentEnd(component);
            int cut = layout.cuts().next(Math.max(from, layout.componentStart(component)));
            while (cut < Math.min(end, to)) {
                cut = forwardsFrom(cut);
            }
            if (end < to) {
                insertionsForwards(end);
            }
        }
    }

    private int forwardsFrom(int cut) {
        insertionsForwards(cut);
        int next = layout.cuts().next(cut + 1);
        visitor.reference(segment++, cut, next);
        while (edit < edits.size() && edits.start(edit) == cut) {
            nextEdit();
        }
        return next;
    }

    private void insertionsForwards(int cut) {
        while (edit < edits.size() && edits.end(edit) == cut) {
            nextEdit();
        }
    }

    private void nextEdit() {
        int segments = layout.segmentsOf(edit);
        visitor.edit(edit++, segment, segments);
        segment += segments;
    }

    /** Visits everything, from the last to the first. */
    public void backwards() {
        segment = (int) layout.segmentCount();
        edit = edits.size();
        for (int component = layout.componentCount() - 1; component >= 0; component--) {
            int cut = layout.componentEnd(component);
            insertionsBackwards(cut);
            while (cut > layout.componentStart(component)) {
                cut = backwardsFrom(cut);
            }
        }
    }

    private int backwardsFrom(int next) {
        int cut = layout.cuts().previous(next - 1);
        while (edit > 0 && edits.start(edit - 1) == cut && !edits.isInsertion(edit - 1)) {
            previousEdit();
        }
        visitor.reference(--segment, cut, next);
        insertionsBackwards(cut);
        return cut;
    }

    private void insertionsBackwards(int cut) {
        while (edit > 0 && edits.start(edit - 1) == cut) {
            previousEdit();
        }
    }

    private void previousEdit() {
        int segments = layout.segmentsOf(--edit);
        segment -= segments;
        visitor.edit(edit, segment, segments);
    }
}
