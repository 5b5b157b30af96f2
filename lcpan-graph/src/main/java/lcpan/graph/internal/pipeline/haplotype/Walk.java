package lcpan.graph.internal.pipeline.haplotype;

import java.util.Arrays;
import lcpan.graph.internal.pipeline.edit.Edits;
import lcpan.graph.internal.pipeline.layout.Layout;

/**
 * A walk through one component, as the edits that it takes. Between them it follows the reference. {@link StepRanges}
 * turns it into segments.
 */
public final class Walk {
    private final Layout layout;
    private final int start;
    private final int end;
    private int[] edits = {};
    private int editCount;
    private long bases;

    /** A walk from one end of a component to the other. */
    public Walk(Layout layout, int component) {
        this(layout, layout.componentStart(component), layout.componentEnd(component));
    }

    /** A walk between two cuts of one component. */
    public Walk(Layout layout, int start, int end) {
        this.layout = layout;
        this.start = start;
        this.end = end;
        this.bases = (long) end - start;
    }

    public static Walk ofReference(Layout layout, int component) {
        return new Walk(layout, component);
    }

    /** Adds an edit, which must lie after those taken so far. */
    public void take(int edit) {
        Edits all = layout.edits();
        assert all.start(edit) >= (editCount == 0 ? start : all.end(edits[editCount - 1])) && all.end(edit) <= end;
        if (editCount == edits.length) {
            edits = Arrays.copyOf(edits, 2 * editCount + 1);
        }
        edits[editCount++] = edit;
        if (!all.isInversion(edit)) {
            bases += (long) all.sequenceLength(edit) - (all.end(edit) - all.start(edit));
        }
    }

    public Layout layout() {
        return layout;
    }

    /** The cut at which it starts, as a position in the region. */
    public int start() {
        return start;
    }

    public int end() {
        return end;
    }

    public int editCount() {
        return editCount;
    }

    public int edit(int index) {
        return edits[index];
    }

    /** The length of what it spells, which is zero if deletions leave nothing. */
    public long bases() {
        return bases;
    }
}
