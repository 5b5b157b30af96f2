package lcpan.graph.internal.genotyping.calls;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import lcpan.core.internal.concurrent.Workers;
import lcpan.graph.internal.genotyping.evidence.ExcerptStore;
import lcpan.graph.internal.genotyping.evidence.Excerpts;
import lcpan.graph.internal.genotyping.index.GraphIndex;
import lcpan.graph.internal.genotyping.index.RegionIndex;
import lcpan.graph.internal.genotyping.index.Tangles;
import lcpan.graph.internal.genotyping.model.SampleModel;
import lcpan.graph.internal.genotyping.refit.TangleFit;

/**
 * One sample's genotypes. It first settles what ties sites together: the calls of edits that overlap other sites, and
 * the fit of each tangle. After that, any thread may ask for any record.
 */
public final class SampleCalls {
    /** Below this depth of k-mers for a haplotype, or with a depth this uneven, a missing k-mer says too little. */
    private static final double LEAST_KMER_DEPTH = 1.5;

    private static final double LEAST_SHAPE = 2;

    /** A fit's margin counts so many times where the votes give the same genotype, with at least this GQ. */
    private static final double AGREEMENT = 2;

    private static final int SURE_VOTES = 40;

    /** A site's fit, and what longer edits do to its whole tangle. */
    private record Fitted(TangleFit.SiteFit fit, Overlap overlap) {}

    private final SampleModel sample;
    private final List<Overlaps> overlaps;
    private final List<Map<Integer, Fitted>> fits = new ArrayList<>();

    public SampleCalls(GraphIndex graph, SampleModel sample, Workers workers) {
        this.sample = sample;
        overlaps = workers.map(
                graph.regions().size(),
                i -> new Overlaps(sample, graph.regions().get(i)));
        graph.regions().forEach(region -> fits.add(new HashMap<>()));
        if (sample.kmerDepth(Excerpts.KMER_LENGTHS.get(0)) >= LEAST_KMER_DEPTH && sample.shape() >= LEAST_SHAPE) {
            fitTangles(graph, workers);
        }
    }

    private void fitTangles(GraphIndex graph, Workers workers) {
        record Place(RegionIndex region, int tangle) {}
        List<Place> places = new ArrayList<>();
        for (RegionIndex region : graph.regions()) {
            IntStream.range(0, region.tangles().count()).forEach(tangle -> places.add(new Place(region, tangle)));
        }
        ExcerptStore excerpts = sample.evidence().excerpts();
        workers.forEach(
                excerpts.bucketCount(),
                bucket -> excerpts.read(bucket)
                        .forEach((number, reads) -> fit(
                                places.get(number).region(), places.get(number).tangle(), reads)));
    }

    private void fit(RegionIndex region, int tangle, List<byte[]> reads) {
        int start = region.tangles().start(tangle);
        int end = region.tangles().end(tangle);
        Overlap overlap = overlaps.get(region.number()).ofTangle(tangle);
        int ploidy = sample.ploidyAt(region, start);
        if (ploidy <= overlap.removed() || overlap.blocked() > 0 || !sample.hasOnePloidy(region, start, end)) {
            return;
        }
        List<TangleFit.SiteFit> sites = new TangleFit(region, start, end, ploidy - overlap.removed(), sample, reads)
                .sitesIn(start + Tangles.MARGIN, end - Tangles.MARGIN);
        synchronized (fits) {
            sites.forEach(site -> fits.get(region.number()).put(site.site(), new Fitted(site, overlap)));
        }
    }

    public SampleModel model() {
        return sample;
    }

    /** Whether a site is one SNP, whose call follows from its two counts and its ploidy alone. */
    public boolean standsAlone(RegionIndex region, int site) {
        return region.sites().isPlain(site)
                && overlaps.get(region.number()).ofSite(site).equals(Overlap.NONE)
                && !fits.get(region.number()).containsKey(site);
    }

    /**
     * Calls a record.
     *
     * @param altEdits for each ALT its edit, or one of {@link Call}'s codes. The edits are all of {@code site}.
     */
    public Call call(RegionIndex region, int site, int[] altEdits) {
        int ploidy = sample.ploidyOf(region, site);
        Fitted fitted = fits.get(region.number()).get(site);
        if (GenotypeCosts.count(altEdits.length + 1, ploidy) > GenotypeCosts.MOST_GENOTYPES) {
            return callAmongLikeliest(
                    region,
                    site,
                    altEdits,
                    fitted == null ? List.of() : fitted.fit().edits());
        }
        Call voted = new VoteModel(
                        sample,
                        region,
                        site,
                        altEdits,
                        overlaps.get(region.number()).ofSite(site))
                .call();
        return fitted == null || (voted.isMissing() && !fitted.fit().seen()) ? voted : byFit(fitted, altEdits, voted);
    }

    /** A record with too many genotypes to list is called among as many ALTs as can be, and has no PL. */
    private Call callAmongLikeliest(RegionIndex region, int site, int[] altEdits, List<Integer> fittedEdits) {
        int ploidy = sample.ploidyOf(region, site);
        int most = 1;
        while (GenotypeCosts.count(most + 2, ploidy) <= GenotypeCosts.MOST_GENOTYPES) {
            most++;
        }
        int[] alts = IntStream.range(0, altEdits.length)
                .boxed()
                .sorted(Comparator.comparingInt(alt -> altEdits[alt] == Call.NOT_IN_GRAPH
                        ? 1
                        : altEdits[alt] == Call.SPANNING_DELETION || fittedEdits.contains(altEdits[alt])
                                ? Integer.MIN_VALUE
                                : -sample.evidence().readsFor(region, altEdits[alt])))
                .limit(most)
                .mapToInt(alt -> alt)
                .sorted()
                .toArray();
        Call call =
                call(region, site, Arrays.stream(alts).map(alt -> altEdits[alt]).toArray());
        List<Integer> alleles = call.alleles().stream()
                .map(allele -> allele == 0 ? 0 : alts[allele - 1] + 1)
                .toList();
        return new Call(ploidy, alleles, call.quality(), List.of());
    }

    /** The fit knows only its best rival, so another genotype's PL is GQ for each allele in which it differs. */
    private static Call byFit(Fitted fitted, int[] altEdits, Call voted) {
        TangleFit.SiteFit fit = fitted.fit();
        List<Integer> alleles = new ArrayList<>();
        for (int alt = 0; alt < altEdits.length; alt++) {
            int copies = altEdits[alt] == Call.SPANNING_DELETION
                    ? fit.removed() + fitted.overlap().removed()
                    : Collections.frequency(fit.edits(), altEdits[alt]);
            alleles.addAll(Collections.nCopies(copies, alt + 1));
        }
        alleles.addAll(0, Collections.nCopies(voted.ploidy() - alleles.size(), 0));
        boolean votesAgree = alleles.equals(voted.alleles()) && voted.quality() >= SURE_VOTES;
        double margin = VoteModel.PHRED_PER_NAT * fit.margin() * (votesAgree ? AGREEMENT : 1);
        int highest =
                Math.min(fitted.overlap().quality(), fit.seen() ? Call.HIGHEST_QUALITY : VoteModel.QUALITY_IN_DOUBT);
        int quality = (int) Math.min(margin, highest);
        List<Integer> costs = new ArrayList<>();
        int[] genotype = new int[voted.ploidy()];
        do {
            List<Integer> unmatched = new ArrayList<>(alleles);
            boolean isCallable = true;
            for (int allele : genotype) {
                unmatched.remove(Integer.valueOf(allele));
                isCallable &= allele == 0 || altEdits[allele - 1] != Call.NOT_IN_GRAPH;
            }
            costs.add(
                    isCallable
                            ? Math.min(Call.HIGHEST_COST, Math.max(1, quality) * unmatched.size())
                            : Call.HIGHEST_COST);
        } while (GenotypeCosts.next(genotype, altEdits.length + 1));
        return new Call(voted.ploidy(), alleles, quality, costs);
    }
}
