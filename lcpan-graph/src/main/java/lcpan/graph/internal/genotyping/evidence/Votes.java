package lcpan.graph.internal.genotyping.evidence;

import lcpan.graph.internal.format.gaf.Differences;
import lcpan.graph.internal.genotyping.index.RegionIndex;
import lcpan.graph.internal.genotyping.index.Sites;
import lcpan.graph.internal.pipeline.edit.Edits;
import lcpan.graph.internal.primitive.LongList;

/**
 * Decides which allele a read speaks for at each site. It must hold that allele's telling bases, which {@link Sites}
 * defines. All lines of one read or pair have one vote at a site, and none if they disagree.
 */
final class Votes {
    private static final int REFERENCE = -1;
    private static final int NO_VOTE = -2;

    /** Within so many bases of a read's end, a mapper writes mismatches where a longer read would show a gap. */
    private static final int READ_END = 8;

    /** A shorter gap in a long read is far more often an error than an allele. */
    private static final int SHORTEST_GAP_OF_LONG_READ = 5;

    private final Evidence evidence;
    private final Differences differences;
    private final LongList farSites = new LongList();

    /** The current read's votes: the site's counter in the high half, and in the low that of the edit plus 1, or 0. */
    private final LongList votes = new LongList();

    Votes(Evidence evidence, Differences differences) {
        this.evidence = evidence;
        this.differences = differences;
    }

    void count(Stretch stretch) {
        RegionIndex region = stretch.region();
        Sites sites = region.sites();
        int from = stretch.firstPosition();
        int to = stretch.endPosition();
        countNearSites(stretch, from, to);
        for (int i = 0; i < stretch.takenCount(); i++) {
            int edit = stretch.taken(i);
            int offset = stretch.takenStart(i) + stretch.shiftAfter(i);
            judge(
                    stretch,
                    sites.siteOf(edit),
                    edit,
                    offset + sites.firstTelling(edit),
                    offset + sites.lastTelling(edit));
        }
        farSites.clear();
        sites.findFarSites(from, to, farSites);
        for (int i = 0; i < farSites.size(); i++) {
            countReference(stretch, (int) farSites.get(i));
        }
        for (int probe = evidence.probesBefore(from); probe < evidence.probesBefore(to); probe++) {
            int position = evidence.probePosition(probe);
            int passed = stretch.passedAt(position);
            boolean replaced = passed < stretch.takenCount() && stretch.takenStart(passed) < position;
            if (!replaced && stretch.holds(position + stretch.shiftAfter(passed))) {
                votes.add((long) evidence.counterOfProbe(region, probe) << 32);
            }
        }
    }

    private void countNearSites(Stretch stretch, int from, int to) {
        Sites sites = stretch.region().sites();
        Edits edits = sites.edits();
        int passed = 0;
        for (int site = sites.firstEditFrom(Math.max(0, from - Sites.LONGEST_NEAR_SPAN));
                site < edits.size() && edits.start(site) <= to;
                site++) {
            int position = edits.start(site);
            while (passed < stretch.takenCount() && stretch.takenEnd(passed) <= position) {
                passed++;
            }
            if (!sites.isPlain(site)) {
                if (sites.siteOf(site) == site && !sites.isFar(site)) {
                    countReference(stretch, site);
                }
            } else if (passed == stretch.takenCount() || stretch.takenStart(passed) > position) {
                int offset = position + stretch.shiftAfter(passed);
                if (stretch.holds(offset)) {
                    add(
                            stretch.region(),
                            site,
                            differences.count() == 0 ? REFERENCE : spelledSnp(sites, site, REFERENCE, offset));
                }
            }
        }
    }

    /** A read speaks for the reference unless it takes an edit of the site, or one that removes the site. */
    private void countReference(Stretch stretch, int site) {
        Sites sites = stretch.region().sites();
        int start = sites.edits().start(site);
        int end = sites.end(site);
        for (int i = stretch.passedAt(start - 1); i < stretch.takenCount() && stretch.takenStart(i) <= end; i++) {
            if (sites.siteOf(stretch.taken(i)) == site || sites.removes(stretch.taken(i), site)) {
                return;
            }
        }
        judge(
                stretch,
                site,
                REFERENCE,
                stretch.offsetOf(start + sites.firstReferenceTelling(site)),
                stretch.offsetOf(start + sites.lastReferenceTelling(site)));
    }

    /** Votes for the allele that a read walks, or for that which its differences spell, if it tells them apart. */
    private void judge(Stretch stretch, int site, int walked, int first, int last) {
        Sites sites = stretch.region().sites();
        boolean holdsFirst = stretch.holds(first);
        boolean holdsLast = stretch.holds(last);
        if (!sites.isPlain(site) && sites.hasInversion(site)) {
            // A read inside an inversion fits both alleles, on one strand or the other. It must reach out.
            int homology = sites.firstReferenceTelling(site) + 1;
            holdsFirst &= stretch.holds(first - homology);
            holdsLast &= stretch.holds(last + homology);
        }
        if (last < first ? !(holdsFirst && holdsLast) : !(holdsFirst || holdsLast)) {
            return;
        }
        int allele = walked;
        if (differences.count() > 0 && sites.hasOnlySnps(site)) {
            allele = spelledSnp(sites, site, walked, first);
        } else if (differences.count() > 0) {
            int from = holdsFirst && holdsLast ? Math.min(first, last) : holdsFirst ? first : last;
            int to = holdsFirst && holdsLast ? Math.max(first, last) : from;
            allele = judgeDifferences(stretch, site, walked, from, to, holdsFirst && holdsLast);
        }
        add(stretch.region(), site, allele);
    }

    private int spelledSnp(Sites sites, int site, int walked, int offset) {
        int difference = differences.firstEndingAfter(offset);
        if (difference == differences.count() || differences.start(difference) > offset) {
            return walked;
        }
        if (differences.lengthChange(difference) != 0) {
            return NO_VOTE;
        }
        int base = differences.base(difference, offset - differences.start(difference));
        for (int edit = site; edit != Sites.NONE; edit = sites.nextEdit(edit)) {
            if (sites.snpBase(edit) == base) {
                return edit;
            }
        }
        return base == sites.reference().code(sites.edits().start(site)) ? REFERENCE : NO_VOTE;
    }

    /** Looks at the differences from one telling base to the other, both included. */
    private int judgeDifferences(Stretch stretch, int site, int walked, int from, int to, boolean spans) {
        Sites sites = stretch.region().sites();
        int gaps = 0;
        for (int i = differences.firstEndingAfter(from - 1);
                i < differences.count() && differences.start(i) <= to + 1;
                i++) {
            int start = differences.start(i);
            int end = differences.end(i);
            boolean isClip = start == end && (start == stretch.from() || end == stretch.to());
            boolean isError =
                    Excerpts.isLong(differences) && Math.abs(differences.lengthChange(i)) < SHORTEST_GAP_OF_LONG_READ;
            gaps += isClip || isError ? 0 : differences.lengthChange(i);
            boolean hidesTellingBase =
                    differences.lengthChange(i) == 0 && ((start <= from && from < end) || (start <= to && to < end));
            boolean atReadEnd = !stretch.holds(start - READ_END) || !stretch.holds(end + READ_END);
            if (hidesTellingBase && (atReadEnd || sites.lengthChange(site) == 0)) {
                return NO_VOTE;
            }
        }
        if (gaps == 0) {
            return walked;
        }
        int nearest = nearestInLength(sites, site, walked, gaps);
        return nearest == walked || spans ? nearest : NO_VOTE;
    }

    /** The allele whose length the read has, once its gaps are counted in. If two are as near, it has no vote. */
    private static int nearestInLength(Sites sites, int site, int walked, int gaps) {
        int walkedChange = walked == REFERENCE ? 0 : sites.lengthChange(walked);
        int nearest = walked;
        int leastDistance = Math.abs(gaps);
        for (int allele = REFERENCE, next = site; ; allele = next, next = sites.nextEdit(next)) {
            int change = allele == REFERENCE ? 0 : sites.lengthChange(allele);
            int distance = Math.abs(walkedChange + gaps - change);
            if (change != walkedChange && distance <= leastDistance) {
                nearest = distance < leastDistance ? allele : NO_VOTE;
                leastDistance = distance;
            }
            if (next == Sites.NONE) {
                return nearest;
            }
        }
    }

    /** Votes for an edit at the junction of an inversion, of which the read has at least so many bases on each side. */
    void countJunction(RegionIndex region, int edit, int flank) {
        if (flank > region.sites().firstTelling(edit)) {
            add(region, region.sites().siteOf(edit), edit);
        }
    }

    private void add(RegionIndex region, int site, int allele) {
        if (allele != NO_VOTE) {
            long edit = allele == REFERENCE ? 0 : evidence.counterOf(region, allele) + 1L;
            votes.add((long) evidence.counterOf(region, site) << 32 | edit);
        }
    }

    void endRead() {
        votes.sortDistinct();
        for (int i = 0; i < votes.size(); i++) {
            int site = (int) (votes.get(i) >>> 32);
            boolean disputed = (i > 0 && votes.get(i - 1) >>> 32 == site)
                    || (i + 1 < votes.size() && votes.get(i + 1) >>> 32 == site);
            if (disputed) {
                continue;
            }
            if ((int) votes.get(i) == 0) {
                evidence.countForReference(site);
            } else {
                evidence.countForEdit((int) votes.get(i) - 1);
            }
        }
        votes.clear();
    }
}
