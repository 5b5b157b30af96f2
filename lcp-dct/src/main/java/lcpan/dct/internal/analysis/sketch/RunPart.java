package lcpan.dct.internal.analysis.sketch;

/**
 * A part of a run.
 *
 * @param runStart where the run starts
 * @param runEnd where it ends
 * @param from where the part starts
 * @param to where it ends
 */
public record RunPart(int runStart, int runEnd, int from, int to) {
    /** The end of the positions in this part at which a k-mer starts. */
    int kmerLimit(int k) {
        return Math.min(to, runEnd - k + 1);
    }
}
