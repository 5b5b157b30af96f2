package lcpan.graph.internal.genotyping.evidence;

import java.util.Arrays;
import java.util.Objects;
import lcpan.graph.internal.genotyping.index.RegionIndex;
import lcpan.graph.internal.genotyping.index.Sites;
import org.jspecify.annotations.Nullable;

/**
 * A part of an alignment that runs one way along the reference, seen on the reference's strand. It is the reference
 * from an anchor on, with some edits taken. <em>Offsets</em> count along that path, and <em>positions</em> along the
 * reference. One instance is reused.
 */
final class Stretch {
    private @Nullable RegionIndex region;
    private int anchor;
    private int from;
    private int to;
    private int count;

    /** For each edit taken, in order: its index, and its range. */
    private int[] edits = new int[16];

    private int[] starts = new int[16];
    private int[] ends = new int[16];

    /** An offset less its position, after as many of the edits as the index says. */
    private int[] shifts = new int[17];

    void begin(RegionIndex home, int position, int offset) {
        region = home;
        anchor = position;
        shifts[0] = offset - position;
        count = 0;
    }

    void take(int edit) {
        if (count == edits.length) {
            edits = Arrays.copyOf(edits, 2 * count);
            starts = Arrays.copyOf(starts, 2 * count);
            ends = Arrays.copyOf(ends, 2 * count);
            shifts = Arrays.copyOf(shifts, 2 * count + 1);
        }
        Sites sites = region().sites();
        edits[count] = edit;
        starts[count] = sites.edits().start(edit);
        ends[count] = sites.edits().end(edit);
        shifts[count + 1] = shifts[count] + (sites.isPlain(edit) ? 0 : sites.lengthChange(edit));
        count++;
    }

    /** The read is aligned to the offsets [alignedFrom, alignedTo). */
    void end(int alignedFrom, int alignedTo) {
        from = alignedFrom;
        to = alignedTo;
    }

    RegionIndex region() {
        return Objects.requireNonNull(region);
    }

    int from() {
        return from;
    }

    int to() {
        return to;
    }

    boolean holds(int offset) {
        return from <= offset && offset < to;
    }

    /** No position before this one is aligned to. */
    int firstPosition() {
        return Math.max(anchor, Math.min(from - shifts[0], count == 0 ? Integer.MAX_VALUE : starts[0]));
    }

    /** No position from this one on is aligned to. */
    int endPosition() {
        return Math.max(to - shifts[count], count == 0 ? 0 : ends[count - 1]);
    }

    int takenCount() {
        return count;
    }

    int taken(int index) {
        return edits[index];
    }

    int takenStart(int index) {
        return starts[index];
    }

    int takenEnd(int index) {
        return ends[index];
    }

    /** What to add to a position between the taken edits {@code passed - 1} and {@code passed}, to get its offset. */
    int shiftAfter(int passed) {
        return shifts[passed];
    }

    /** How many taken edits end at or before a position. */
    int passedAt(int position) {
        int low = 0;
        for (int high = count; low < high; ) {
            int middle = (low + high) >>> 1;
            if (ends[middle] <= position) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** The offset of a position's base. One that an edit has removed lies where that edit ends. */
    int offsetOf(int position) {
        int passed = passedAt(position);
        int offset = position + shifts[passed];
        return passed == count ? offset : Math.min(offset, ends[passed] + shifts[passed + 1]);
    }
}
