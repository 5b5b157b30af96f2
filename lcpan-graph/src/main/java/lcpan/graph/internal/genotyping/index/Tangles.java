package lcpan.graph.internal.genotyping.index;

import lcpan.graph.internal.primitive.LongList;

/**
 * The ranges of a region in which a mapper's choice of walk cannot be trusted: structural variants, competing
 * indels and crowds of SNPs, with the repeat that they lie in. The reads of a <em>tangle</em> are kept, and haplotypes
 * are fitted to their bases. Tangles are sorted, and do not overlap.
 */
public final class Tangles {
    /** An edit with a longer range or sequence is called from its junctions alone. */
    public static final int LONGEST_EDIT = 12_000;

    /** The bases at each end that are only there to anchor the haplotypes. Their sites are not refitted. */
    public static final int MARGIN = 64;

    private static final int BUCKET_BITS = 10;

    private final Buckets bucketsWithTangles = new Buckets(BUCKET_BITS);
    private final LongList starts;
    private final LongList ends;

    Tangles(LongList starts, LongList ends) {
        this.starts = starts;
        this.ends = ends;
        for (int tangle = 0; tangle < count(); tangle++) {
            bucketsWithTangles.mark(start(tangle), end(tangle));
        }
    }

    public int count() {
        return starts.size();
    }

    public int start(int tangle) {
        return (int) starts.get(tangle);
    }

    public int end(int tangle) {
        return (int) ends.get(tangle);
    }

    /** A quick test that rules most reads out: if it is false, no tangle touches [from, to]. */
    public boolean mayTouch(int from, int to) {
        return bucketsWithTangles.mayHold(from, to);
    }

    /** The first tangle that ends after a position, or {@link #count}. */
    public int firstEndingAfter(int position) {
        return ends.firstAtLeast(position + 1L);
    }

    /** Whether a site can be fitted. An inversion cannot, since it has nearly the k-mers of the reference. */
    public static boolean canHold(Sites sites, int site) {
        for (int edit = site; edit != Sites.NONE; edit = sites.nextEdit(edit)) {
            if (sites.length(edit) > LONGEST_EDIT || sites.edits().isInversion(edit)) {
                return false;
            }
        }
        return sites.end(site) - sites.edits().start(site) <= LONGEST_EDIT;
    }
}
