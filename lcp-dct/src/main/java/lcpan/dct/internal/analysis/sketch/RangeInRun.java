package lcpan.dct.internal.analysis.sketch;

/**
 * A range, together with the run that it lies in.
 *
 * @param runStart where the run starts
 * @param runEnd where it ends
 * @param from where the range starts
 * @param to where it ends
 */
public record RangeInRun(int runStart, int runEnd, int from, int to) {
    /** The end of the positions in this range at which a k-mer starts. */
    int kmerLimit(int k) {
        return Math.min(to, runEnd - k + 1);
    }
}
