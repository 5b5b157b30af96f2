package lcpan.graph.internal.tools.stats;

/** The sums from which the figures of {@link GraphStats} are worked out. */
final class Tally {
    long segments;
    long bases;
    double squaredLengths;
    long longestSegment;
    long rankedSegments;
    long rankZeroBases;
    long links;
    long paths;
    long steps;

    /** The rank is that of rGFA, and negative for a segment without one. */
    void addSegment(long length, long rank) {
        segments++;
        bases += length;
        squaredLengths += (double) length * length;
        longestSegment = Math.max(longestSegment, length);
        rankedSegments += rank >= 0 ? 1 : 0;
        rankZeroBases += rank == 0 ? length : 0;
    }

    void add(Tally other) {
        segments += other.segments;
        bases += other.bases;
        squaredLengths += other.squaredLengths;
        longestSegment = Math.max(longestSegment, other.longestSegment);
        rankedSegments += other.rankedSegments;
        rankZeroBases += other.rankZeroBases;
        links += other.links;
        paths += other.paths;
        steps += other.steps;
    }
}
