package lcpan.graph.internal.pipeline.layout;

import lcpan.dct.internal.parse.Climber;

/**
 * The options that decide a graph's segments and links.
 *
 * @param level the LCP level at whose cores sequences are cut
 * @param maxSegmentLength a longer range is cut every so many bases
 * @param expanded whether each edit is widened to the backbone's cuts
 * @param skipMasked whether runs of N are left out
 * @param spellInversions whether an inversion gets segments of its own, as GBZ needs
 */
public record LayoutSettings(
        int level, int maxSegmentLength, boolean expanded, boolean skipMasked, boolean spellInversions) {
    public static final int DEFAULT_LEVEL = 5;

    /** The limit of vg's indexes. */
    public static final int DEFAULT_MAX_SEGMENT_LENGTH = 1024;

    public LayoutSettings {
        if (level < 1 || level > Climber.MAX_LEVEL) {
            throw new IllegalArgumentException("the level must be from 1 to " + Climber.MAX_LEVEL + ", not " + level);
        }
        if (maxSegmentLength < 1) {
            throw new IllegalArgumentException("the longest segment must have a base, not " + maxSegmentLength);
        }
    }

    public LayoutSettings(int level, int maxSegmentLength, boolean expanded, boolean skipMasked) {
        this(level, maxSegmentLength, expanded, skipMasked, false);
    }

    /** A sequence without N that is shorter than this is never cut. */
    int shortestCutSequence() {
        // Of any three neighbouring symbols at most two start a core, and the last two start none.
        long cores = 1;
        long symbols = 0;
        for (int k = level; k >= 1; k--) {
            symbols = cores + (cores - 1) / 2 + 2;
            cores = symbols + 1;
        }
        return (int) Math.min(symbols, maxSegmentLength + 1L);
    }
}
