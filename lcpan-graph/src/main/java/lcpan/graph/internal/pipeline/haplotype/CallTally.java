package lcpan.graph.internal.pipeline.haplotype;

import java.util.function.Consumer;

/** How the samples' calls went into paths. */
public final class CallTally {
    long paths;
    long missing;
    long overlapping;
    long skipped;
    long emptyPaths;

    public void add(CallTally other) {
        paths += other.paths;
        missing += other.missing;
        overlapping += other.overlapping;
        skipped += other.skipped;
        emptyPaths += other.emptyPaths;
    }

    /** Gives the warnings that the calls of a whole build come to. */
    public void warn(Consumer<String> warnings, boolean samplesWanted) {
        if (samplesWanted && paths == 0) {
            warnings.accept("no sample has a GT call on what was built, so there are no sample paths.");
        }
    }

    public long paths() {
        return paths;
    }

    /** Alleles of calls that were missing, and so taken as the reference. */
    public long missing() {
        return missing;
    }

    /** Edits left out of a haplotype since an earlier one of it overlaps them. */
    public long overlapping() {
        return overlapping;
    }

    /** Calls of alleles that are not in the graph, and so taken as the reference. */
    public long skipped() {
        return skipped;
    }

    /** Paths that were not written, since the haplotype deletes all of them. */
    public long emptyPaths() {
        return emptyPaths;
    }
}
