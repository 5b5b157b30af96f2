package lcpan.graph.internal.pipeline.cover;

import lcpan.graph.internal.pipeline.edit.Edits;

/**
 * Tells which edits are <em>crowded</em>: so many common alleles lie within a read's length of them that every path of
 * the cover could become different there. These are mostly tandem repeats. One instance goes from left to right.
 */
final class Crowding {
    /** An edit counts as much as its rarer allele's frequency, in percent, and this much more. */
    private static final int LEAST_PERCENT = 3;

    /** That is eight edits with a frequency of a half, or 134 rare ones. */
    private static final int CROWDED_PERCENT = 400;

    private final Edits edits;
    private final float[] frequencies;

    // The edits [first, end) are near the last one asked for, and count this much together.
    private int first;
    private int end;
    private long percent;

    Crowding(Edits edits, float[] frequencies, int firstEdit) {
        this.edits = edits;
        this.frequencies = frequencies;
        first = edits.firstFrom(edits.start(firstEdit) - Backgrounds.READ_BASES);
        end = first;
    }

    boolean isCrowded(int edit) {
        int start = edits.start(edit);
        while (end < edits.size() && edits.start(end) - start <= Backgrounds.READ_BASES) {
            percent += percent(end++);
        }
        while (start - edits.start(first) > Backgrounds.READ_BASES) {
            percent -= percent(first++);
        }
        return percent >= CROWDED_PERCENT;
    }

    private int percent(int edit) {
        return LEAST_PERCENT + 50 - Math.abs(50 - (int) (100 * frequencies[edit] + 0.5f));
    }
}
