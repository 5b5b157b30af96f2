package lcpan.graph.internal.pipeline.haplotype;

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
