package lcpan.graph.internal.tools.view;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * A locus laid out along one long line, not to scale: each box is as wide as its text.
 *
 * <p>Between two reference boxes is a junction, with a point where edits arrive and one further right where they leave.
 * An insertion runs from the first to the second. So lines that can be followed rightwards are the graph's walks.
 */
final class Strip {
    static final double CHARACTER_WIDTH = 7.3;
    static final double STUB = 9;

    /** The room for a line to turn, on each side of a box. */
    private static final double TURN = 9;

    private static final double PADDING = 10;
    private static final double LEAST_JUNCTION = 6;

    /** A bubble's line from {@code left} to {@code right}, in a lane that counts from 1 away from the reference. */
    record Placed(Bubble bubble, double left, double right, int lane) {}

    /** The x at which edits arrive at each junction. There is one before each segment, and one after the last. */
    final double[] arrive;

    /** The x at which edits leave each junction. */
    final double[] leave;

    final List<Placed> placed = new ArrayList<>();

    private final Locus locus;
    private final int[] positions;

    Strip(Locus locus) {
        this.locus = locus;
        int count = locus.segments.size();
        positions = new int[count + 1];
        Arrays.setAll(positions, i -> i < count ? locus.segments.get(i).start() : locus.end);
        arrive = new double[count + 1];
        leave = new double[count + 1];
        for (int junction = 0; junction <= count; junction++) {
            placeJunction(junction);
        }
        List<Bubble> shortestFirst = new ArrayList<>(locus.bubbles);
        shortestFirst.sort(Comparator.comparingDouble(bubble -> right(bubble) - left(bubble)));
        shortestFirst.forEach(this::place);
    }

    static double boxWidth(String label) {
        return label.length() * CHARACTER_WIDTH + PADDING;
    }

    boolean hasInsertion(int junction) {
        return leave[junction] - arrive[junction] > 2 * LEAST_JUNCTION;
    }

    double width() {
        return leave[leave.length - 1] + STUB;
    }

    /** Puts a junction far enough right for every box that ends at it. */
    private void placeJunction(int junction) {
        double x = junction == 0
                ? STUB
                : leave[junction - 1]
                        + boxWidth(locus.segments.get(junction - 1).label())
                        + 2 * STUB;
        double gap = LEAST_JUNCTION;
        for (Bubble bubble : locus.bubbles) {
            double needed = boxWidth(bubble.label()) + 2 * TURN;
            if (Math.min(bubble.end(), locus.end) != positions[junction]) {
                continue;
            }
            if (bubble.kind() == Bubble.Kind.INSERTION) {
                gap = Math.max(gap, needed);
            } else {
                x = Math.max(x, left(bubble) + needed);
            }
        }
        arrive[junction] = x;
        leave[junction] = x + gap;
    }

    /** A bubble that starts before the locus comes in from beyond the picture's edge. */
    private double left(Bubble bubble) {
        if (bubble.start() < locus.start) {
            return -STUB;
        }
        return (bubble.kind() == Bubble.Kind.INSERTION ? arrive : leave)
                [Arrays.binarySearch(positions, bubble.start())];
    }

    private double right(Bubble bubble) {
        if (bubble.end() > locus.end) {
            return width() + STUB;
        }
        return (bubble.kind() == Bubble.Kind.INSERTION ? leave : arrive)[Arrays.binarySearch(positions, bubble.end())];
    }

    /** Puts a bubble further out than all shorter ones that it overlaps, so that few lines cross. */
    private void place(Bubble bubble) {
        int lane = 1;
        for (Placed other : placed) {
            boolean sameSide = other.bubble().kind().hasSequence == bubble.kind().hasSequence;
            if (sameSide && other.left() < right(bubble) && left(bubble) < other.right()) {
                lane = Math.max(lane, other.lane() + 1);
            }
        }
        placed.add(new Placed(bubble, left(bubble), right(bubble), lane));
    }
}
