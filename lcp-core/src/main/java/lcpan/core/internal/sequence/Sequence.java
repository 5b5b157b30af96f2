package lcpan.core.internal.sequence;

import java.util.Arrays;

/** Letters of an alphabet in runs, with gaps (N, in DNA) between the runs. It is immutable. */
public abstract sealed class Sequence permits PackedDna, Letters {
    /** The most letters in one sequence. It leaves room below 2^31 for reading a few words past the end. */
    public static final int MAX_LENGTH = 2_147_000_000;

    private final int length;

    /** The start and end of each gap, strictly ascending. */
    private final int[] gapBounds;

    Sequence(int length, int[] gapBounds) {
        this.length = length;
        this.gapBounds = gapBounds;
    }

    public final int length() {
        return length;
    }

    /** The first position at or after {@code from} that holds a letter, or the length. */
    public final int runStart(int from) {
        int passed = boundsUpTo(from);
        return passed % 2 == 0 ? from : gapBounds[passed];
    }

    /** The first position at or after {@code from} that lies in a gap, or the length. */
    public final int runEnd(int from) {
        int passed = boundsUpTo(from);
        if (passed % 2 == 1) {
            return from;
        }
        return passed < gapBounds.length ? gapBounds[passed] : length;
    }

    public final boolean isGap(int position) {
        return boundsUpTo(position) % 2 == 1;
    }

    private int boundsUpTo(int position) {
        int found = Arrays.binarySearch(gapBounds, position);
        return found >= 0 ? found + 1 : ~found;
    }

    final int[] gapBounds() {
        return gapBounds;
    }
}
