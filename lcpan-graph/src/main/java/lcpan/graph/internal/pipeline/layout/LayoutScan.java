package lcpan.graph.internal.pipeline.layout;

import lcpan.graph.internal.pipeline.edit.Edits;

/** Goes through a layout's reference segments and edits in the order of their numbers. */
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
}
