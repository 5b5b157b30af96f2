package lcpan.graph.internal.variants.genotypes;

import lcpan.graph.internal.primitive.LongList;

/** The phase sets that one sample's calls name on one contig. */
public final class PhaseSets {
    /** In place of a haplotype's number: PS names one set for all the haplotypes of a call. */
    static final int ALL_HAPLOTYPES = -1;

    /** The haplotype in the high half, and the set in the low. */
    private final LongList named = new LongList();

    /** Takes what {@link Genotypes.Visitor#phaseSet} is given. */
    public void add(int haplotype, int id) {
        named.add(((long) haplotype << 32) | Integer.toUnsignedLong(id));
    }

    /** How often the haplotype with the most sets passes from one to another. */
    public int joins() {
        named.sortDistinct();
        int shared = named.firstAtLeast(0);
        int most = 0;
        for (int first = shared, next; first < named.size(); first = next) {
            next = named.firstAtLeast(((named.get(first) >> 32) + 1) << 32);
            most = Math.max(most, next - first);
        }
        return Math.max(0, shared + most - 1);
    }
}
