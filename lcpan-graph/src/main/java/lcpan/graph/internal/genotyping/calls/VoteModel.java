package lcpan.graph.internal.genotyping.calls;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lcpan.graph.internal.genotyping.evidence.Evidence;
import lcpan.graph.internal.genotyping.index.RegionIndex;
import lcpan.graph.internal.genotyping.index.Sites;
import lcpan.graph.internal.genotyping.model.SampleModel;

/**
 * The likelihood of a record's genotypes, given the votes at its site and {@link SampleModel}'s expectation of them.
 * The site's other edits are called along with the record's own: a haplotype that takes one of them is 0 here.
 */
final class VoteModel {
    static final double PHRED_PER_NAT = 10 / Math.log(10);

    /** The cost of a genotype with an allele that is never called. It outweighs any reads. */
    static final double NEVER = 1e12;

    /** Of the site's other edits, only so many with the most votes are tried. */
    private static final int MOST_OTHERS = 3;

    /** Where the site's depth is this unlikely, Phred-scaled, reads have strayed from it or to it. */
    private static final double ODD_DEPTH = 30;

    static final int QUALITY_IN_DOUBT = 10;

    private final SampleModel sample;
    private final int[] altEdits;
    private final int ploidy;
    private final Overlap overlap;
    private final boolean hasSpanningAllele;

    /** The record's alleles by their numbers, and after them the other edits. */
    private final int[] votes;

    private final double[] weights;
    private final int[] copies;
    private final int others;
    private final double stray;
    private int allVotes;

    /** The reads that the likeliest reading of the last genotype expects, in units of one haplotype's depth. */
    private double expected;

    VoteModel(SampleModel sample, RegionIndex region, int site, int[] altEdits, Overlap overlap) {
        this.sample = sample;
        this.altEdits = altEdits;
        this.overlap = overlap;
        ploidy = sample.ploidyOf(region, site);
        Sites sites = region.sites();
        stray = sample.noise(sites, site) * ploidy;
        Evidence evidence = sample.evidence();
        List<Integer> edits = new ArrayList<>();
        for (int edit : altEdits) {
            edits.add(edit);
        }
        hasSpanningAllele = edits.contains(Call.SPANNING_DELETION);
        for (int edit : mostVoted(evidence, region, site)) {
            if (!edits.contains(edit) && edits.size() < altEdits.length + MOST_OTHERS) {
                edits.add(edit);
            }
        }
        others = edits.size() - altEdits.length;
        votes = new int[edits.size() + 1];
        weights = new double[votes.length];
        copies = new int[votes.length];
        votes[0] = evidence.readsForReference(region, site);
        weights[0] = sample.weightOfReference(sites, site);
        for (int i = 0; i < edits.size(); i++) {
            votes[i + 1] = edits.get(i) < 0 ? 0 : evidence.readsFor(region, edits.get(i));
            weights[i + 1] = edits.get(i) < 0 ? 0 : sample.weightOf(sites, edits.get(i));
        }
        for (int each : votes) {
            allVotes += each;
        }
    }

    /** The edits of a site that have votes, those with the most first. */
    static List<Integer> mostVoted(Evidence evidence, RegionIndex region, int site) {
        List<Integer> edits = new ArrayList<>();
        for (int edit = site; edit != Sites.NONE; edit = region.sites().nextEdit(edit)) {
            if (evidence.readsFor(region, edit) > 0) {
                edits.add(edit);
            }
        }
        edits.sort((one, other) -> evidence.readsFor(region, other) - evidence.readsFor(region, one));
        return edits;
    }

    Call call() {
        if (ploidy == 0 || (allVotes == 0 && overlap.removed() < ploidy)) {
            return Call.missing(ploidy);
        }
        return GenotypeCosts.best(altEdits.length + 1, ploidy, this::cost, this::highestQuality);
    }

    private double cost(int[] genotype) {
        Arrays.fill(copies, 0);
        int spanning = 0;
        for (int allele : genotype) {
            int edit = allele == 0 ? 0 : altEdits[allele - 1];
            if (edit == Call.NOT_IN_GRAPH) {
                return NEVER;
            }
            spanning += edit == Call.SPANNING_DELETION ? 1 : 0;
            copies[allele] += edit == Call.SPANNING_DELETION ? 0 : 1;
        }
        int removed = Math.min(overlap.removed(), ploidy);
        int absent = hasSpanningAllele ? spanning : Math.min(copies[0], removed);
        if (absent > removed) {
            return NEVER;
        }
        int free = hasSpanningAllele ? copies[0] : copies[0] - absent;
        // Going against the call of an overlapping edit costs as much as that call is sure.
        int against = removed - absent + Math.max(0, Math.min(overlap.blocked(), ploidy - removed) - free);
        expected = 0;
        return against * (overlap.quality() + 1.0) - PHRED_PER_NAT * likeliest(free, 0, -Double.MAX_VALUE);
    }

    /** Shares the haplotypes that are 0 out among the reference and the other edits, from the one given on. */
    private double likeliest(int free, int other, double bestSoFar) {
        if (other == others) {
            copies[0] = free;
            return Math.max(bestSoFar, logLikelihood(bestSoFar));
        }
        double best = bestSoFar;
        for (int taken = 0; taken <= free; taken++) {
            copies[altEdits.length + 1 + other] = taken;
            best = likeliest(free - taken, other + 1, best);
        }
        return best;
    }

    /** With the shared gamma factor summed out, the votes are multinomial and their total is negative binomial. */
    private double logLikelihood(double bestSoFar) {
        double total = 0;
        double sum = 0;
        for (int allele = 0; allele < votes.length; allele++) {
            total += weights[allele] * (copies[allele] + stray);
            sum += votes[allele] == 0 ? 0 : votes[allele] * Math.log(copies[allele] + stray);
        }
        double shape = sample.shape();
        sum -= (allVotes + shape) * Math.log(total + (shape == 0 ? 0 : shape / sample.depth()));
        expected = sum > bestSoFar ? total : expected;
        return sum;
    }

    private double highestQuality(int[] genotype) {
        cost(genotype);
        boolean dependsOnOverlap = genotype[ploidy - 1] > 0 || allVotes == 0;
        double highest = dependsOnOverlap ? overlap.quality() : Call.HIGHEST_QUALITY;
        return depthCost(expected * sample.depth()) > ODD_DEPTH ? Math.min(highest, QUALITY_IN_DOUBT) : highest;
    }

    /** How much less likely the site's depth is with this mean than with itself as the mean, Phred-scaled. */
    private double depthCost(double mean) {
        double shape = sample.shape();
        if (shape == 0) {
            return 0;
        }
        double seen = allVotes == 0 ? 0 : allVotes * Math.log(allVotes / mean);
        return PHRED_PER_NAT * (seen - (allVotes + shape) * Math.log((allVotes + shape) / (mean + shape)));
    }
}
