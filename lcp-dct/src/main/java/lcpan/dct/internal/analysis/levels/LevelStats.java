package lcpan.dct.internal.analysis.levels;

import java.util.Map;
import java.util.OptionalLong;
import lcpan.core.Rule;
import lcpan.dct.internal.analysis.count.Distribution;

/**
 * What was measured at one level. A ratio is NaN if the level below it is unknown or empty.
 *
 * @param level the level
 * @param cores how many cores it has
 * @param unique how many different labels, if they were counted
 * @param distances between the starts of neighbouring cores of a run
 * @param lengths of the cores
 * @param countRatio cores, over those of the level below; below level 1 are the letters
 * @param lengthRatio the mean length, over that of the level below
 * @param distanceRatio the mean distance, over that of the level below
 * @param savedBytes the size of this level's .lcp file
 * @param coresByRule how many cores each rule made
 * @param seconds the time spent on finding this level from the one below, summed over threads
 */
public record LevelStats(
        int level,
        long cores,
        OptionalLong unique,
        Distribution distances,
        Distribution lengths,
        double countRatio,
        double lengthRatio,
        double distanceRatio,
        long savedBytes,
        Map<Rule, Long> coresByRule,
        double seconds) {
    /** The share of the cores that a rule made. */
    public double share(Rule rule) {
        return (double) coresByRule.getOrDefault(rule, 0L) / cores;
    }
}
