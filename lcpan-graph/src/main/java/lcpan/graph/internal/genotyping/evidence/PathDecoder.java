package lcpan.graph.internal.genotyping.evidence;

import lcpan.core.internal.io.input.LineProblem;
import lcpan.core.internal.io.text.MessageText;
import lcpan.graph.internal.format.gaf.Differences;
import lcpan.graph.internal.format.gaf.GafLine;
import lcpan.graph.internal.genotyping.index.GraphIndex;
import lcpan.graph.internal.genotyping.index.RegionIndex;
import lcpan.graph.internal.genotyping.index.SegmentTable;
import lcpan.graph.internal.primitive.LongList;

/**
 * Checks that an alignment's path is a walk of the graph, and turns it into {@link Stretch}es. A path is one stretch,
 * unless it passes the junction of an inversion.
 */
final class PathDecoder {
    private final Differences differences;
    private final Votes votes;
    private final Excerpts excerpts;
    private final Steps steps;
    private final StablePaths stablePaths;
    private final Stretch stretch = new Stretch();
    private final LongList jumped = new LongList();

    /** For each step: where on the path it starts, and the range of the reference that it or its edit stands for. */
    private int[] offsets = new int[64];

    private int[] starts = new int[64];
    private int[] ends = new int[64];

    /**
     * The offset of the first step, and that after the last, added up. Less an offset, it is that on the other strand.
     */
    private int mirror;

    PathDecoder(GraphIndex graph, Differences differences, Votes votes, Excerpts excerpts) {
        this.differences = differences;
        this.votes = votes;
        this.excerpts = excerpts;
        steps = new Steps(graph);
        stablePaths = new StablePaths(graph, steps);
    }

    void decode(GafLine line) {
        if (differences.pathStart() > differences.pathEnd()) {
            throw line.problem("in " + line.shown() + ", the alignment ends before it starts. Is the file damaged?");
        }
        boolean bare = StablePaths.isBareName(line);
        int firstOffset = 0;
        if (bare) {
            firstOffset = stablePaths.readBareName(line, differences.pathStart(), differences.pathEnd());
        } else if (!steps.readIds(line)) {
            stablePaths.readIntervals(line);
        }
        long end = measure(firstOffset);
        if (!bare && end != line.pathLength()) {
            throw Steps.misfit(
                    line,
                    "the path length is " + MessageText.count(line.pathLength()) + ", but its segments have "
                            + MessageText.count(end, "base"));
        }
        if (differences.pathEnd() > end) {
            throw line.problem("in " + line.shown() + ", the alignment ends past its path. Is the file damaged?");
        }
        mirror = (int) end;
        int first = 0;
        for (int step = 1; step < steps.count(); step++) {
            if (isJunction(step)) {
                readStretch(line, first, step);
                readJunction(line, step);
                first = step;
            }
        }
        readStretch(line, first, steps.count());
    }

    /** Looks the steps up, and returns where on the path the last one ends. */
    private long measure(int firstOffset) {
        int count = steps.count();
        if (count >= offsets.length) {
            offsets = new int[2 * count];
            starts = new int[2 * count];
            ends = new int[2 * count];
        }
        SegmentTable table = steps.region().segments();
        long offset = firstOffset;
        for (int step = 0; step < count; step++) {
            int segment = steps.segment(step);
            offsets[step] = (int) offset;
            starts[step] = table.position(segment);
            if (table.isReference(segment)) {
                ends[step] = table.referenceEnd(segment);
                offset += ends[step] - starts[step];
            } else {
                ends[step] = table.edits().end(table.editOf(segment));
                offset += table.endInEdit(segment) - table.startInEdit(segment);
            }
        }
        offsets[count] = (int) offset;
        return offset;
    }

    /** Whether the path turns round before a step, or jumps back as it does between two inversions that abut. */
    private boolean isJunction(int step) {
        boolean backwards = steps.isBackwards(step);
        if (backwards != steps.isBackwards(step - 1)) {
            return true;
        }
        int left = backwards ? step : step - 1;
        int right = backwards ? step - 1 : step;
        SegmentTable table = steps.region().segments();
        return starts[right] < ends[left]
                && table.isReference(steps.segment(left))
                && table.isReference(steps.segment(right));
    }

    /** Reads the steps [from, to) along the reference's strand. */
    private void readStretch(GafLine line, int from, int to) {
        boolean backwards = steps.isBackwards(from);
        if (backwards) {
            differences.reverse(mirror);
        }
        RegionIndex region = steps.region();
        SegmentTable table = region.segments();
        int direction = backwards ? -1 : 1;
        int first = backwards ? to - 1 : from;
        int start = backwards ? mirror - offsets[to] : offsets[from];
        int firstSegment = steps.segment(first);
        stretch.begin(
                region, starts[first], start - (table.isReference(firstSegment) ? 0 : table.startInEdit(firstSegment)));
        for (int step = first, i = 0; i < to - from; step += direction, i++) {
            int segment = steps.segment(step);
            boolean isReference = table.isReference(segment);
            // Most steps go from one reference segment to the next.
            if (i > 0
                    && !(isReference
                            && starts[step] == ends[step - direction]
                            && table.isReference(steps.segment(step - direction)))) {
                follow(line, step - direction, step);
            }
            if (!isReference && (i == 0 || table.startInEdit(segment) == 0)) {
                stretch.take(table.asWritten(table.editOf(segment)));
            }
        }
        stretch.end(
                Math.max(start, differences.pathStart()),
                Math.min(start + offsets[to] - offsets[from], differences.pathEnd()));
        if (stretch.from() < stretch.to()) {
            votes.count(stretch);
            excerpts.keep(stretch);
        }
        if (backwards) {
            differences.reverse(mirror);
        }
    }

    /** Checks the link from one step to that on its right, and takes the deletions that it jumps. */
    private void follow(GafLine line, int left, int right) {
        SegmentTable table = steps.region().segments();
        int before = steps.segment(left);
        int after = steps.segment(right);
        boolean leavesEnd = table.isReference(before)
                || table.endInEdit(before) == table.edits().sequenceLength(table.editOf(before));
        boolean entersStart = table.isReference(after) || table.startInEdit(after) == 0;
        boolean twoInsertions = starts[left] == ends[right];
        jumped.clear();
        boolean linked = (leavesEnd && entersStart)
                ? (!twoInsertions && findDeletions(ends[left], starts[right]))
                : after == before + 1;
        if (!linked) {
            throw noLink(line, left, right);
        }
        for (int i = jumped.size() - 1; i >= 0; i--) {
            stretch.take(table.asWritten((int) jumped.get(i)));
        }
    }

    private boolean findDeletions(int from, int to) {
        return from == to || steps.region().segments().findDeletions(from, to, jumped);
    }

    /**
     * A path that turns backwards joins the ends of two segments, and one that turns forwards their starts. The edits
     * between those two positions are an inversion, and any deletions or second inversion that abut it.
     */
    private void readJunction(GafLine line, int step) {
        int one = steps.isBackwards(step - 1) ? starts[step - 1] : ends[step - 1];
        int other = steps.isBackwards(step) ? ends[step] : starts[step];
        boolean turns = steps.isBackwards(step) != steps.isBackwards(step - 1);
        jumped.clear();
        if (!steps.region()
                .segments()
                .findInversions(
                        Math.min(one, other),
                        Math.max(one, other),
                        !turns || !steps.isBackwards(step),
                        !turns || steps.isBackwards(step),
                        jumped)) {
            throw noLink(line, step - 1, step);
        }
        int flank = Math.min(offsets[step] - differences.pathStart(), differences.pathEnd() - offsets[step]);
        for (int i = 0; i < jumped.size(); i++) {
            votes.countJunction(steps.region(), (int) jumped.get(i), flank);
        }
    }

    private LineProblem noLink(GafLine line, int one, int other) {
        long firstId = steps.region().firstId();
        return Steps.misfit(
                line,
                "no link joins the segments " + (firstId + steps.segment(one)) + " and "
                        + (firstId + steps.segment(other)));
    }
}
