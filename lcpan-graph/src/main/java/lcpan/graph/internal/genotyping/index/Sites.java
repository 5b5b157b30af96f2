package lcpan.graph.internal.genotyping.index;

import lcpan.core.internal.sequence.PackedDna;
import lcpan.graph.internal.pipeline.edit.Edits;
import lcpan.graph.internal.primitive.DnaRange;
import lcpan.graph.internal.primitive.LongList;
import lcpan.graph.internal.primitive.ShortDna;

/**
 * A region's edits, grouped into <em>sites</em>. A haplotype takes at most one edit of a site, so these edits and the
 * reference are the site's <em>alleles</em>. A site is named by its first edit.
 *
 * <p>A read tells an allele from the site's others only if it holds the right bases. In a repeat, the first base that
 * differs from the left lies past the last one that differs from the right, and a read needs both. Elsewhere either is
 * enough. These two <em>telling bases</em> are offsets from the start of the edit along the haplotype that takes it,
 * and for the reference, from the start of the site.
 *
 * <p>Most sites are <em>plain</em>: one SNP, whose only telling base is the SNP. They need no entry in any table.
 */
public final class Sites {
    public static final int NONE = -1;

    /** The telling bases of a site that spans more than this are listed, since they may lie far from its start. */
    public static final int LONGEST_NEAR_SPAN = 32;

    static final int SITE = 0;
    static final int NEXT_EDIT = 1;
    static final int FIRST_TELLING = 2;
    static final int LAST_TELLING = 3;

    /** Only a site's first edit has these three fields. */
    static final int FIRST_REFERENCE_TELLING = 4;

    static final int LAST_REFERENCE_TELLING = 5;
    static final int END = 6;
    static final int FIELDS = 7;

    private static final int BUCKET_BITS = 7;

    private final Edits edits;
    private final PackedDna reference;

    /** For each edit, where its fields start, or {@link #NONE} if it is a plain site. */
    private final int[] rows;

    private final int[] fields;

    /** For each bucket of positions, the first edit in it or after it. */
    private final int[] firstEdits;

    /** The position of a telling base in the high half, and its site in the low. */
    private final LongList farTellingBases = new LongList();

    /** One bit for each bucket that has one of those. */
    private final Buckets bucketsWithFarBases = new Buckets(BUCKET_BITS);

    Sites(Edits edits, PackedDna reference, int[] rows, int[] fields) {
        this.edits = edits;
        this.reference = reference;
        this.rows = rows;
        this.fields = fields;
        firstEdits = new int[(reference.length() >> BUCKET_BITS) + 2];
        for (int bucket = 1, edit = 0; bucket < firstEdits.length; bucket++) {
            while (edit < edits.size() && edits.start(edit) >> BUCKET_BITS < bucket) {
                edit++;
            }
            firstEdits[bucket] = edit;
        }
        for (int site = 0; site < edits.size(); site++) {
            if (!isPlain(site) && siteOf(site) == site && isFar(site)) {
                listFarBase(site, lastReferenceTelling(site));
                if (firstReferenceTelling(site) < lastReferenceTelling(site)) {
                    listFarBase(site, firstReferenceTelling(site));
                }
            }
        }
        farTellingBases.sortDistinct();
    }

    private void listFarBase(int site, int offset) {
        int position = Math.max(0, edits.start(site) + offset);
        farTellingBases.add((long) position << 32 | site);
        bucketsWithFarBases.mark(position, position);
    }

    public Edits edits() {
        return edits;
    }

    public PackedDna reference() {
        return reference;
    }

    /** The first edit that starts at or after a position of the region. */
    public int firstEditFrom(int position) {
        return edits.firstFrom(
                position, firstEdits[position >> BUCKET_BITS], firstEdits[(position >> BUCKET_BITS) + 1]);
    }

    /** An edit that starts near a position, or the number of edits. It takes no search. */
    public int editNear(int position) {
        return firstEdits[position >> BUCKET_BITS];
    }

    public boolean isPlain(int edit) {
        return rows[edit] == NONE;
    }

    public int siteOf(int edit) {
        return isPlain(edit) ? edit : fields[rows[edit] + SITE];
    }

    /** The next edit of the same site, or {@link #NONE}. */
    public int nextEdit(int edit) {
        return isPlain(edit) ? NONE : fields[rows[edit] + NEXT_EDIT];
    }

    public int firstTelling(int edit) {
        return isPlain(edit) ? 0 : fields[rows[edit] + FIRST_TELLING];
    }

    public int lastTelling(int edit) {
        return isPlain(edit) ? 0 : fields[rows[edit] + LAST_TELLING];
    }

    public int firstReferenceTelling(int site) {
        return isPlain(site) ? 0 : fields[rows[site] + FIRST_REFERENCE_TELLING];
    }

    public int lastReferenceTelling(int site) {
        return isPlain(site) ? 0 : fields[rows[site] + LAST_REFERENCE_TELLING];
    }

    /** Where the last of a site's edits ends. */
    public int end(int site) {
        return isPlain(site) ? edits.end(site) : fields[rows[site] + END];
    }

    public boolean hasOnlySnps(int site) {
        boolean onlySnps = end(site) - edits.start(site) == 1;
        for (int edit = site; onlySnps && edit != NONE; edit = nextEdit(edit)) {
            onlySnps = snpBase(edit) != NONE;
        }
        return onlySnps;
    }

    public boolean hasInversion(int site) {
        int edit = site;
        while (edit != NONE && !edits.isInversion(edit)) {
            edit = nextEdit(edit);
        }
        return edit != NONE;
    }

    /** Whether a haplotype that takes an edit no longer has another site at all. An insertion may abut the edit. */
    public boolean removes(int edit, int site) {
        int start = edits.start(site);
        int end = end(site);
        return edits.start(edit) <= start
                && end <= edits.end(edit)
                && edits.start(edit) < end
                && start < edits.end(edit);
    }

    public boolean isFar(int site) {
        return end(site) - edits.start(site) > LONGEST_NEAR_SPAN;
    }

    /** Adds the sites that {@link #isFar} and have a telling base of the reference in [from, to). */
    public void findFarSites(int from, int to, LongList found) {
        if (!bucketsWithFarBases.mayHold(from, to)) {
            return;
        }
        for (int i = farTellingBases.firstAtLeast((long) from << 32);
                i < farTellingBases.size() && farTellingBases.get(i) >>> 32 < to;
                i++) {
            int site = (int) farTellingBases.get(i);
            found.add(site);
        }
    }

    /** How many bases an edit puts in. */
    public int length(int edit) {
        return edits.isInversion(edit) ? edits.end(edit) - edits.start(edit) : edits.sequenceLength(edit);
    }

    /** How many bases longer an edit makes a haplotype. */
    public int lengthChange(int edit) {
        return length(edit) - (edits.end(edit) - edits.start(edit));
    }

    /** The bases that an edit puts in. */
    public DnaRange sequence(int edit) {
        return SpelledAllele.sequenceOf(edits, edit, reference);
    }

    /** The code of the base of an edit that replaces one base by another, and otherwise {@link #NONE}. */
    public int snpBase(int edit) {
        return snpBase(edits, edit);
    }

    static int snpBase(Edits edits, int edit) {
        long word = edits.shortSequence(edit);
        return edits.end(edit) - edits.start(edit) == 1 && ShortDna.isShort(word) && ShortDna.length(word) == 1
                ? ShortDna.code(word, 0)
                : NONE;
    }
}
