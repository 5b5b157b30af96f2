package lcpan.graph.internal.genotyping.refit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import lcpan.core.internal.io.text.ByteList;
import lcpan.graph.internal.genotyping.index.RegionIndex;
import lcpan.graph.internal.genotyping.model.SampleModel;

/**
 * The haplotypes that best explain the reads of one tangle. They start as the mapper's votes say. Then each is improved
 * in turn, window by window, and two swap their ends where that scores better, until nothing changes.
 */
public final class TangleFit {
    private static final int WINDOW = 150;
    private static final int MOST_ROUNDS = 6;

    /** A change must gain this much, so that rounding cannot make the search go in circles. */
    private static final double LEAST_GAIN = 1e-6;

    /**
     * What the fit says of one site.
     *
     * @param site the site's first edit
     * @param edits for each haplotype that takes an edit of the site, that edit
     * @param removed how many haplotypes pass over the site, inside another edit
     * @param margin by how much the best fit that was tried with another genotype scores less
     * @param seen whether reads have every short k-mer that the haplotypes spell over the site
     */
    public record SiteFit(int site, List<Integer> edits, int removed, double margin, boolean seen) {}

    private final Choices tangle;
    private final Spectrum spectrum;
    private final BeamSearch search;
    private final Haplotype[] haplotypes;
    private final double[] margins;
    private final int start;

    /** Fits so many haplotypes to the reads of the range [start, end) of a region. */
    public TangleFit(RegionIndex region, int start, int end, int ploidy, SampleModel sample, List<byte[]> reads) {
        this.start = start;
        tangle = new Choices(region, start, end, sample);
        spectrum = new Spectrum(tangle, reads, sample);
        search = new BeamSearch(tangle, spectrum);
        margins = new double[tangle.siteCount()];
        haplotypes = new Haplotype[ploidy];
        for (int i = 0; i < ploidy; i++) {
            haplotypes[i] = asVoted();
        }
        boolean changed = true;
        for (int round = 0; changed && round < MOST_ROUNDS; round++) {
            Arrays.fill(margins, Double.MAX_VALUE);
            changed = improveWindows();
            changed |= swapEnds();
            changed |= makeRoomForDeletions();
        }
        for (int i = 0; i < ploidy; i++) {
            tryEachSite(i);
        }
    }

    /** Adds a haplotype that takes the alleles whose votes are least explained so far. */
    private Haplotype asVoted() {
        int[] choices = new int[tangle.siteCount()];
        for (int site = 0; site < choices.length; site++) {
            for (int choice = 1; choice < tangle.alleles(site).length; choice++) {
                Choices.Allele[] alleles = tangle.alleles(site);
                choices[site] = alleles[choice].gain() > alleles[choices[site]].gain() ? choice : choices[site];
            }
        }
        Haplotype haplotype = new Haplotype(tangle, choices);
        spectrum.change(haplotype.bases, 0, haplotype.bases.length, true);
        for (int site = 0; site < choices.length; site++) {
            tangle.change(site, choices[site], true);
        }
        return haplotype;
    }

    private boolean improveWindows() {
        boolean changed = false;
        int lastStart = -WINDOW;
        for (int site = 0; site < tangle.siteCount(); site++) {
            if (tangle.start(site) - lastStart >= WINDOW / 2 || tangle.end(site) > lastStart + WINDOW) {
                lastStart = tangle.start(site);
                int end = site;
                while (end < tangle.siteCount() && tangle.start(end) < Math.max(lastStart + WINDOW, tangle.end(site))) {
                    end++;
                }
                for (int i = 0; i < haplotypes.length; i++) {
                    if (haplotypes[i].choices[site] != Choices.PASSED_OVER) {
                        changed |= takeBest(i, search.propose(haplotypes[i], site, end));
                    }
                }
            }
        }
        return changed;
    }

    /** Replaces a haplotype by the best of some proposals, if that is better. Returns whether it was. */
    private boolean takeBest(int index, List<Haplotype> proposals) {
        boolean changed = false;
        for (Haplotype proposal : proposals) {
            Haplotype old = haplotypes[index];
            double gain = old.replaceBy(proposal, tangle, spectrum);
            for (int site = 0; site < margins.length; site++) {
                if (Math.max(0, old.choices[site]) != Math.max(0, proposal.choices[site])) {
                    margins[site] = Math.min(margins[site], Math.abs(gain));
                }
            }
            if (gain > LEAST_GAIN) {
                haplotypes[index] = proposal;
                changed = true;
            } else {
                proposal.replaceBy(old, tangle, spectrum);
            }
        }
        return changed;
    }

    /** Tries every other allele at each site, which gives each site a margin. */
    private void tryEachSite(int index) {
        for (int site = 0; site < tangle.siteCount(); site++) {
            for (int choice = 0; choice < tangle.alleles(site).length; choice++) {
                int now = haplotypes[index].choices[site];
                if (now != choice && now != Choices.PASSED_OVER) {
                    takeBest(index, List.of(haplotypes[index].with(tangle, site, choice)));
                }
            }
        }
    }

    /** A haplotype may be unable to take a deletion only because it has edits there that belong to another. */
    private boolean makeRoomForDeletions() {
        boolean changed = false;
        for (int site = 0; site < tangle.siteCount(); site++) {
            for (int choice = 1; choice < tangle.alleles(site).length; choice++) {
                for (int pair = 0;
                        tangle.alleles(site)[choice].gain() > 0 && pair < haplotypes.length * haplotypes.length;
                        pair++) {
                    changed |= handOverIfBetter(pair / haplotypes.length, pair % haplotypes.length, site, choice);
                }
            }
        }
        return changed;
    }

    /** One haplotype takes an allele, and swaps its end with another, which gets the edits inside the allele. */
    private boolean handOverIfBetter(int taker, int heir, int site, int choice) {
        Haplotype oldTaker = haplotypes[taker];
        Haplotype oldHeir = haplotypes[heir];
        int end = tangle.alleles(site)[choice].end;
        if (taker == heir || oldTaker.choices[site] != Choices.REFERENCE || tangle.start(site + 1) >= end) {
            return false;
        }
        int[] taken = crossed(oldTaker, oldHeir, site + 1);
        int[] inherited = crossed(oldHeir, oldTaker, site + 1);
        taken[site] = choice;
        for (int inside = site + 1; tangle.start(inside) < end; inside++) {
            inherited[inside] = Math.max(inherited[inside], taken[inside]);
        }
        Haplotype newTaker = new Haplotype(tangle, taken);
        Haplotype newHeir = new Haplotype(tangle, inherited);
        if (oldTaker.replaceBy(newTaker, tangle, spectrum) + oldHeir.replaceBy(newHeir, tangle, spectrum)
                > LEAST_GAIN) {
            haplotypes[taker] = newTaker;
            haplotypes[heir] = newHeir;
            return true;
        }
        newHeir.replaceBy(oldHeir, tangle, spectrum);
        newTaker.replaceBy(oldTaker, tangle, spectrum);
        return false;
    }

    private boolean swapEnds() {
        boolean changed = false;
        for (int one = 0; one < haplotypes.length; one++) {
            for (int other = 0; other < one; other++) {
                for (int site = 1; site < tangle.siteCount(); site++) {
                    changed |= swapEndsIfBetter(one, other, site);
                }
            }
        }
        return changed;
    }

    private boolean swapEndsIfBetter(int one, int other, int site) {
        Haplotype first = haplotypes[one];
        Haplotype second = haplotypes[other];
        if (first.choices[site] == second.choices[site] || Math.min(first.choices[site], second.choices[site]) < 0) {
            return false;
        }
        double gain = join(first, first, site, false) + join(second, second, site, false);
        gain += join(first, second, site, true) + join(second, first, site, true);
        if (gain > LEAST_GAIN) {
            haplotypes[one] = new Haplotype(tangle, crossed(first, second, site));
            haplotypes[other] = new Haplotype(tangle, crossed(second, first, site));
            return true;
        }
        join(first, second, site, false);
        join(second, first, site, false);
        join(first, first, site, true);
        join(second, second, site, true);
        return false;
    }

    /** Adds or removes the k-mers that cross from one haplotype before a site to another from that site on. */
    private double join(Haplotype before, Haplotype after, int site, boolean add) {
        ByteList bases = new ByteList()
                .append(before.bases, Math.max(0, before.offsets[site] - Kmers.REACH), before.offsets[site])
                .append(
                        after.bases,
                        after.offsets[site],
                        Math.min(after.bases.length, after.offsets[site] + Kmers.REACH));
        return spectrum.change(bases.bytes(), 0, bases.size(), add);
    }

    private static int[] crossed(Haplotype before, Haplotype after, int site) {
        int[] choices = after.choices.clone();
        System.arraycopy(before.choices, 0, choices, 0, site);
        return choices;
    }

    /** The sites whose start lies in [from, to) of the region. */
    public List<SiteFit> sitesIn(int from, int to) {
        List<BitSet> unseen =
                Stream.of(haplotypes).map(each -> spectrum.unseen(each.bases)).toList();
        List<SiteFit> fits = new ArrayList<>();
        for (int site = 0; site < tangle.siteCount(); site++) {
            if (start + tangle.start(site) < from || start + tangle.start(site) >= to) {
                continue;
            }
            List<Integer> edits = new ArrayList<>();
            int removed = 0;
            double margin = margins[site];
            boolean seen = true;
            for (int i = 0; i < haplotypes.length; i++) {
                int choice = haplotypes[i].choices[site];
                int deciding = site;
                while (haplotypes[i].choices[deciding] == Choices.PASSED_OVER) {
                    deciding--;
                }
                removed += choice == Choices.PASSED_OVER ? 1 : 0;
                margin = Math.min(margin, margins[deciding]);
                if (choice > Choices.REFERENCE) {
                    edits.add(tangle.alleles(site)[choice].edit);
                }
                int offset = haplotypes[i].offsets[deciding];
                seen &= unseen.get(i).get(offset, offset + Kmers.LENGTHS[0]).isEmpty();
            }
            fits.add(new SiteFit(tangle.alleles(site)[0].edit, edits, removed, margin, seen));
        }
        return fits;
    }
}
