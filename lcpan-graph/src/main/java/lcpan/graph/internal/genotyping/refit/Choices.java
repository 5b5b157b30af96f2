package lcpan.graph.internal.genotyping.refit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import lcpan.graph.internal.genotyping.evidence.Evidence;
import lcpan.graph.internal.genotyping.index.RegionIndex;
import lcpan.graph.internal.genotyping.index.Sites;
import lcpan.graph.internal.genotyping.index.Tangles;
import lcpan.graph.internal.genotyping.model.SampleModel;
import lcpan.graph.internal.primitive.DnaRange;

/**
 * What a haplotype can choose in one tangle: for each site in order, one of its alleles. Positions count from the
 * tangle's start. The votes of the mapper's walks add a little to the score, since they know where a read's mate lay.
 */
final class Choices {
    /** The choice at a site that lies inside an edit which the haplotype has taken. */
    static final int PASSED_OVER = -1;

    static final int REFERENCE = 0;

    private static final double STRAY_COPIES = 0.02;
    private static final int NEIGHBOURHOOD = 100;
    private static final double WEIGHT_OF_VOTES = 0.3;

    /** One allele of a site, and how many haplotypes have it now. The reference's replaces nothing by nothing. */
    static final class Allele {
        final int edit;
        final int start;
        final int end;
        final byte[] bases;
        private final int votes;
        private final double votesPerCopy;
        int copies;

        Allele(int edit, int start, int end, byte[] bases, int votes, double votesPerCopy) {
            this.edit = edit;
            this.start = start;
            this.end = end;
            this.bases = bases;
            this.votes = votes;
            this.votesPerCopy = votesPerCopy;
        }

        /** How much likelier its votes would be with one more copy, as a logarithm. */
        double gain() {
            return votes * Math.log1p(1 / (copies + STRAY_COPIES)) - votesPerCopy;
        }
    }

    final byte[] reference;
    private final List<Allele[]> sites = new ArrayList<>();

    /** Crowded sites have the votes of the same reads, and are where mappers err, so their weights fall fast. */
    private final double[] weights;

    Choices(RegionIndex region, int start, int end, SampleModel sample) {
        Sites all = region.sites();
        reference = codes(new DnaRange(all.reference(), start, end));
        Evidence evidence = sample.evidence();
        for (int site = all.firstEditFrom(start), last = all.firstEditFrom(end); site < last; site++) {
            if (all.siteOf(site) != site || all.end(site) > end || !Tangles.canHold(all, site)) {
                continue;
            }
            int position = all.edits().start(site) - start;
            List<Allele> alleles = new ArrayList<>();
            alleles.add(new Allele(
                    site,
                    position,
                    position,
                    new byte[0],
                    evidence.readsForReference(region, site),
                    sample.depth() * sample.weightOfReference(all, site)));
            for (int edit = site; edit != Sites.NONE; edit = all.nextEdit(edit)) {
                alleles.add(new Allele(
                        edit,
                        all.edits().start(edit) - start,
                        all.edits().end(edit) - start,
                        codes(all.sequence(edit)),
                        evidence.readsFor(region, edit),
                        sample.depth() * sample.weightOf(all, edit)));
            }
            sites.add(alleles.toArray(Allele[]::new));
        }
        weights = weightsOfVotes();
    }

    private double[] weightsOfVotes() {
        double[] bySite = new double[sites.size()];
        BitSet endsOfEarlierEdits = new BitSet();
        for (int site = 0, first = 0, last = 0; site < bySite.length; site++) {
            while (start(first) < start(site) - NEIGHBOURHOOD) {
                first++;
            }
            while (last < bySite.length && start(last) <= start(site) + NEIGHBOURHOOD) {
                last++;
            }
            // A haplotype that passes over only the start of a site still gives it votes, which no choice accounts for.
            boolean isPartlyCovered = end(site) > start(site)
                    && !endsOfEarlierEdits.get(start(site) + 1, end(site)).isEmpty();
            bySite[site] = isPartlyCovered ? 0 : WEIGHT_OF_VOTES / Math.pow(last - first, 2);
            for (Allele allele : sites.get(site)) {
                endsOfEarlierEdits.set(allele.end);
            }
        }
        return bySite;
    }

    private static byte[] codes(DnaRange range) {
        byte[] codes = new byte[range.length()];
        for (int i = 0; i < codes.length; i++) {
            codes[i] = (byte) range.dna().code(range.from() + i);
        }
        return codes;
    }

    int siteCount() {
        return sites.size();
    }

    Allele[] alleles(int site) {
        return sites.get(site);
    }

    /** Where a site starts. After the last comes the tangle's end. */
    int start(int site) {
        return site == sites.size() ? reference.length : sites.get(site)[REFERENCE].start;
    }

    /** Where the longest of a site's edits ends. */
    int end(int site) {
        int end = 0;
        for (Allele allele : sites.get(site)) {
            end = Math.max(end, allele.end);
        }
        return end;
    }

    /** What one more haplotype with this choice would add to the score of the votes. */
    double gain(int site, int choice) {
        if (choice == PASSED_OVER) {
            return 0;
        }
        return weights[site] * sites.get(site)[choice].gain();
    }

    /** Adds a haplotype's choice or removes it, and returns the change in the score. */
    double change(int site, int choice, boolean add) {
        if (choice == PASSED_OVER) {
            return 0;
        }
        Allele allele = sites.get(site)[choice];
        allele.copies -= add ? 0 : 1;
        double gain = gain(site, choice);
        allele.copies += add ? 1 : 0;
        return add ? gain : -gain;
    }
}
