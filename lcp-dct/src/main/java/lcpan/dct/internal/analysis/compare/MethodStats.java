package lcpan.dct.internal.analysis.compare;

import java.util.OptionalLong;
import lcpan.dct.internal.analysis.count.Distribution;

/**
 * What one method picked.
 *
 * @param name the method
 * @param total how many picks it made
 * @param unique how many different ones, if they were counted
 * @param meanLength of a pick
 * @param distances between the starts of neighbouring picks of a run
 * @param survivors the picks that the mutant has too, with the same start and content; 0 without a mutant
 */
public record MethodStats(
        String name, long total, OptionalLong unique, double meanLength, Distribution distances, long survivors) {
    /** The share of the picks that survive. */
    public double survival() {
        return (double) survivors / total;
    }
}
