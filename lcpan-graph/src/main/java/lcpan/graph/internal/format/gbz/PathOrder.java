package lcpan.graph.internal.format.gbz;

import java.util.Arrays;
import java.util.Comparator;
import lcpan.graph.internal.pipeline.edit.Edits;
import lcpan.graph.internal.pipeline.haplotype.Carriers;
import lcpan.graph.internal.pipeline.layout.Layout;

/**
 * The order in which the paths leave a stretch on one strand, found without a {@link Sweep}. Visits are ordered by the
 * node that they came from. So of two paths, that one is first which was on the lower segment where they last differed.
 */
final class PathOrder {
    private final Stretch stretch;
    private final boolean reverse;
    private final Layout layout;
    private final Edits edits;
    private final Carriers carriers;

    /** Walks back from where the paths leave, which is along the other strand. */
    private final PathSteps back;

    /** Whether the paths came from the stretch before. If not, their component starts in this one. */
    private final boolean passThrough;

    // The edits [firstEdit, endEdit) are those of the component in this stretch.
    private final int firstEdit;
    private final int endEdit;

    /** The component's columns, in the order of their paths' ids. */
    private final int[] columns;

    /** By column, a number that sorts as the paths do. It is equal for paths that are alike in the whole stretch. */
    private final int[] ranks;

    PathOrder(Stretch stretch, boolean reverse) {
        this.stretch = stretch;
        this.reverse = reverse;
        layout = stretch.paths.layout;
        edits = layout.edits();
        carriers = stretch.paths.carriers;
        back = new PathSteps(stretch.paths, !reverse);
        int component = layout.componentAt(reverse ? stretch.from : stretch.to);
        int start = layout.componentStart(component);
        int end = layout.componentEnd(component);
        passThrough = start < stretch.from && stretch.to < end;
        firstEdit = layout.firstEditFrom(Math.max(start, stretch.from));
        endEdit = layout.firstEditFrom(Math.min(end + 1, stretch.to));
        columns = stretch.paths.columns(component);
        ranks = new int[Long.SIZE * carriers.width()];
        Comparator<Integer> order = reverse ? this::compareFromTheLeft : this::compareFromTheRight;
        int[] sorted = sorted(columns, order);
        for (int i = 1; i < sorted.length; i++) {
            ranks[sorted[i]] = ranks[sorted[i - 1]] + (order.compare(sorted[i - 1], sorted[i]) == 0 ? 0 : 1);
        }
    }

    /** The columns as they leave. The order in which they enter the stretch must be known by now. */
    int[] leaving() {
        return sorted(
                passThrough ? stretch.starts(reverse).entering : columns,
                Comparator.comparingInt(column -> ranks[column]));
    }

    /** Ties keep their order. */
    private static int[] sorted(int[] columns, Comparator<Integer> order) {
        return Arrays.stream(columns)
                .boxed()
                .sorted(order)
                .mapToInt(column -> column)
                .toArray();
    }

    private int compareFromTheLeft(int one, int other) {
        for (int edit = firstEdit; edit < endEdit; edit++) {
            if (carriers.takes(one, edit) != carriers.takes(other, edit)) {
                int order = compareSteps(one, other, edits.start(edit), edits.isInsertion(edit));
                if (order != 0) {
                    return order;
                }
                edit = layout.firstEditFrom(back.cut()) - 1;
            }
        }
        return 0;
    }

    private int compareFromTheRight(int one, int other) {
        for (int edit = endEdit - 1; edit >= firstEdit; edit--) {
            if (carriers.takes(one, edit) != carriers.takes(other, edit)) {
                // The path without this edit may be in a longer one, which started earlier and ends later.
                int cut = Math.max(edits.end(edit), endOfLastEdit(carriers.takes(one, edit) ? other : one, edit));
                int order = compareSteps(one, other, cut, edits.start(edit) == cut);
                if (order != 0) {
                    return order;
                }
                edit = layout.firstEditFrom(back.cut());
            }
        }
        return 0;
    }

    private int endOfLastEdit(int column, int before) {
        int edit = before - 1;
        while (edit >= firstEdit && !carriers.takes(column, edit)) {
            edit--;
        }
        return edit < firstEdit ? 0 : edits.end(edit);
    }

    /** Gives 0 only where different deletions, such as one long and two short, lead both paths to one cut. */
    private int compareSteps(int one, int other, int cut, boolean mayInsert) {
        return Long.compare(back.next(one, cut, mayInsert), back.next(other, cut, mayInsert));
    }
}
