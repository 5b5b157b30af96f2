package lcpan.graph.internal.genotyping.evidence;

import java.util.Arrays;
import java.util.Collections;
import lcpan.graph.internal.format.gaf.Differences;
import lcpan.graph.internal.format.gaf.GafLine;

/** What became of the lines of a GAF, and how long and how exact the alignments are that were used. */
public final class AlignmentTally {
    public long used;
    public long unaligned;
    public long secondary;
    public long lowQuality;

    /** The bases of the graph that the used alignments cover. */
    public long bases;

    /** The lines of one piece of a file. They are not added up. */
    int lines;

    private long matches;
    private long columns;

    /**
     * By length, how often a read has a stretch that long without an error. The last entry also has all longer ones.
     */
    private final long[] intactRuns = new long[Collections.max(Excerpts.KMER_LENGTHS) + 1];

    private long basesInLongRuns;

    void addUsed(GafLine line, Differences differences) {
        used++;
        bases += differences.pathEnd() - differences.pathStart();
        int length = line.alignmentLength();
        matches += Math.min(line.matches(), length);
        columns += length;
        if (Excerpts.isLong(differences)) {
            return;
        }
        int from = differences.pathStart();
        for (int i = 0; i < differences.count(); i++) {
            addIntactRun(differences.start(i) - from);
            from = differences.end(i);
        }
        addIntactRun(differences.pathEnd() - from);
    }

    private void addIntactRun(int length) {
        int counted = Math.min(length, intactRuns.length - 1);
        intactRuns[counted]++;
        basesInLongRuns += length - counted;
    }

    void add(AlignmentTally other) {
        used += other.used;
        unaligned += other.unaligned;
        secondary += other.secondary;
        lowQuality += other.lowQuality;
        bases += other.bases;
        matches += other.matches;
        columns += other.columns;
        basesInLongRuns += other.basesInLongRuns;
        Arrays.setAll(intactRuns, length -> intactRuns[length] + other.intactRuns[length]);
    }

    public double meanLength() {
        return Math.max(1, (double) bases / Math.max(1, used));
    }

    /** The share of the alignments' columns that are no match. */
    public double errorRate() {
        return (double) (columns - matches) / Math.max(1, columns);
    }

    /** How many k-mers without an error start at an aligned base, on average. */
    public double kmersPerBase(int k) {
        long intactKmers = basesInLongRuns;
        for (int length = k; length < intactRuns.length; length++) {
            intactKmers += intactRuns[length] * (length - k + 1);
        }
        return (double) intactKmers / Math.max(1, bases);
    }
}
