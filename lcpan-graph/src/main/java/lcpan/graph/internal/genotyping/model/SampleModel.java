package lcpan.graph.internal.genotyping.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import lcpan.graph.internal.genotyping.evidence.Evidence;
import lcpan.graph.internal.genotyping.index.GraphIndex;
import lcpan.graph.internal.genotyping.index.RegionIndex;
import lcpan.graph.internal.genotyping.index.Sites;

/**
 * How many reads one sample should have for an allele. For {@code d} haplotypes with the allele, that is
 *
 * <pre>depth × weight × (d + noise × ploidy)</pre>
 *
 * times a factor that all alleles of the site share, and that follows a gamma distribution around 1. The depth, its
 * spread, the read length and the error rate are measured on the sample's own reads.
 */
public final class SampleModel {
    /** The share of a site's reads that speak for an allele that the sample lacks, apart from sequencing errors. */
    private static final double MAPPING_NOISE = 0.005;

    /**
     * The shape of the gamma distribution is at most this, since mappers lose more reads at some sites than at others.
     */
    private static final double HIGHEST_SHAPE = 10;

    /** Reads differ in length, so some may tell an allele even where the mean length would not. */
    private static final double LEAST_WEIGHT = 0.01;

    /**
     * How much of the error rate turns into votes for another allele: at a SNP, and for each base of an indel's repeat.
     */
    private static final double SNP_ERRORS = 0.5;

    private static final double INDEL_ERRORS = 1.0;
    private static final double HIGHEST_NOISE = 0.25;

    private static final int FEWEST_PROBES = 8;

    private final Evidence evidence;
    private final List<IntUnaryOperator> ploidies = new ArrayList<>();
    private final List<Integer> offsets = new ArrayList<>();
    private final double readLength;
    private final double errorRate;
    private double depth;
    private double shape;
    private double meanDepth;

    public SampleModel(GraphIndex graph, Evidence evidence, Function<String, IntUnaryOperator> ploidyByContig) {
        this.evidence = evidence;
        for (RegionIndex region : graph.regions()) {
            ploidies.add(ploidyByContig.apply(region.region().contig()));
            offsets.add(region.region().offset());
        }
        readLength = evidence.tally().meanLength();
        errorRate = evidence.tally().errorRate();
        measureDepth(graph);
    }

    /** Probes without reads lie in gaps, in repeats or outside what was sequenced, and are left out. */
    private void measureDepth(GraphIndex graph) {
        List<Double> depths = new ArrayList<>();
        double reads = 0;
        double inversePloidies = 0;
        for (RegionIndex region : graph.regions()) {
            for (int probe = 0; probe < evidence.probesIn(region); probe++) {
                int ploidy = ploidyAt(region, evidence.probePosition(probe));
                if (ploidy > 0 && evidence.readsAtProbe(region, probe) > 0) {
                    depths.add((double) evidence.readsAtProbe(region, probe) / ploidy);
                    reads += evidence.readsAtProbe(region, probe);
                    inversePloidies += 1.0 / ploidy;
                }
            }
        }
        meanDepth = reads / Math.max(1, depths.size());
        if (depths.size() < FEWEST_PROBES) {
            return;
        }
        // The deepest hundredth is left out too: it holds collapsed repeats and the mitochondrion.
        Collections.sort(depths);
        List<Double> usual = depths.subList(0, depths.size() - depths.size() / 100);
        depth = usual.stream().mapToDouble(value -> value).average().orElseThrow();
        double variance = usual.stream()
                .mapToDouble(value -> Math.pow(value - depth, 2))
                .average()
                .orElseThrow();
        double beyondChance = variance - depth * inversePloidies / depths.size();
        shape = depth * depth / Math.max(beyondChance, depth * depth / HIGHEST_SHAPE);
    }

    public Evidence evidence() {
        return evidence;
    }

    /** The ploidy at a position of a region, from 0. */
    public int ploidyAt(RegionIndex region, int position) {
        return ploidies.get(region.number()).applyAsInt(offsets.get(region.number()) + position + 1);
    }

    /** Whether the ploidy is the same at both ends of [start, end) and at each site in it. */
    public boolean hasOnePloidy(RegionIndex region, int start, int end) {
        Sites sites = region.sites();
        int ploidy = ploidyAt(region, start);
        return ploidy == ploidyAt(region, end - 1)
                && IntStream.range(sites.firstEditFrom(start), sites.firstEditFrom(end))
                        .allMatch(edit -> ploidyOf(region, edit) == ploidy);
    }

    /** The ploidy at a site. That of an indel is the one at its padding base, where its record stands. */
    public int ploidyOf(RegionIndex region, int site) {
        Sites sites = region.sites();
        int start = sites.edits().start(site);
        return ploidyAt(region, sites.isPlain(site) || sites.lengthChange(site) == 0 ? start : Math.max(0, start - 1));
    }

    /** The reads that one haplotype has at a base, or 0 if the graph is too small to tell. */
    public double depth() {
        return depth;
    }

    /** How often reads have a k-mer of one haplotype without an error. */
    public double kmerDepth(int k) {
        return depth * evidence.tally().kmersPerBase(k);
    }

    /** The reads of all haplotypes at a base that has any. */
    public double meanDepth() {
        return meanDepth;
    }

    /** The shape of the gamma distribution. It is near 0 if the depth is so uneven that it says nothing. */
    public double shape() {
        return shape;
    }

    /** The share of a site's reads that speak for an allele that the sample lacks. */
    public double noise(Sites sites, int site) {
        double errors = SNP_ERRORS;
        int repeat = Math.max(0, sites.firstReferenceTelling(site) - sites.lastReferenceTelling(site));
        for (int edit = site; edit != Sites.NONE; edit = sites.nextEdit(edit)) {
            int change = Math.abs(sites.lengthChange(edit));
            // An error anywhere in its repeat can mimic a short indel.
            errors = change == 0 ? errors : Math.max(errors, INDEL_ERRORS * (repeat + 1) / change);
        }
        return Math.min(HIGHEST_NOISE, MAPPING_NOISE + errorRate * errors);
    }

    public double weightOf(Sites sites, int edit) {
        return weight(sites.firstTelling(edit), sites.lastTelling(edit));
    }

    public double weightOfReference(Sites sites, int site) {
        return weight(sites.firstReferenceTelling(site), sites.lastReferenceTelling(site));
    }

    /** At how many places a read that tells an allele can start, over that number for a SNP. */
    private double weight(int firstTelling, int lastTelling) {
        return Math.max(LEAST_WEIGHT, 1 + Math.min(lastTelling - firstTelling, readLength) / readLength);
    }
}
