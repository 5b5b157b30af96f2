package lcpan.graph.internal.genotyping.calls;

/**
 * What the calls of earlier edits mean for a site that they overlap.
 *
 * @param removed how many haplotypes no longer have the site
 * @param blocked how many others have a part of it, and so cannot take one of its edits
 * @param quality the lowest GQ of those calls
 */
record Overlap(int removed, int blocked, int quality) {
    static final Overlap NONE = new Overlap(0, 0, Call.HIGHEST_COST);

    Overlap and(Overlap other) {
        return new Overlap(removed + other.removed, Math.max(blocked, other.blocked), Math.min(quality, other.quality));
    }
}
