package lcpan.graph.internal.pipeline.source;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import lcpan.core.ProgressListener;
import lcpan.graph.internal.pipeline.region.ContigAliases;
import lcpan.graph.internal.pipeline.region.Region;
import lcpan.graph.internal.pipeline.region.Selection;
import lcpan.graph.internal.variants.genotypes.Genotypes;
import lcpan.graph.internal.variants.genotypes.SampleColumns;
import lcpan.graph.internal.variants.records.RecordBatch;
import lcpan.graph.internal.variants.records.Route;

/** Hands out chosen regions, whose bases are read first, so that other records are dropped as they are scanned. */
final class RegionFeed implements Feed {
    private final Selection selection;
    private final ContigAliases aliases;
    private final Map<String, List<Region>> regionsByContig = new LinkedHashMap<>();
    private final Map<String, List<Route>> routesByContig = new HashMap<>();

    RegionFeed(Selection selection, boolean withBreakends) {
        this.selection = selection;
        aliases = new ContigAliases(selection.contigs());
        for (Region region : selection.regions()) {
            regionsByContig
                    .computeIfAbsent(region.contig(), name -> new ArrayList<>())
                    .add(region);
        }
        for (List<Region> regions : regionsByContig.values()) {
            int[] ranges = new int[2 * regions.size()];
            for (int i = 0; i < regions.size(); i++) {
                ranges[2 * i] = regions.get(i).offset();
                ranges[2 * i + 1] = regions.get(i).end();
            }
            Region first = regions.get(0);
            routesByContig.put(
                    first.contig(), Route.forRanges(first.contig(), first.contigLength(), ranges, withBreakends));
        }
    }

    @Override
    public List<Route> routes(String contig) {
        return routesByContig.getOrDefault(aliases.contigOf(contig).orElse(contig), List.of());
    }

    @Override
    public void forEach(
            Map<String, List<RecordBatch>> batches,
            ProgressListener progress,
            BiConsumer<Region, List<RecordBatch>> consumer) {
        progress.begin(
                "regions",
                selection.regions().stream().mapToLong(Region::length).sum());
        for (List<Region> regions : regionsByContig.values()) {
            List<Route> routes = routes(regions.get(0).contig());
            List<RecordBatch> ploidies = routes.size() > 1 ? ploidies(routes, batches) : List.of();
            for (int i = 0; i < regions.size(); i++) {
                List<RecordBatch> taken = new ArrayList<>(ploidies);
                taken.addAll(
                        Objects.requireNonNullElse(batches.remove(routes.get(i).key()), List.of()));
                progress.advance(regions.get(i).length());
                consumer.accept(regions.get(i), taken);
            }
        }
    }

    /**
     * For each file, a batch without records that has the samples' ploidies over all ranges of a contig. With it, even
     * a range without calls has a path for each haplotype, so that ranges that tile the contig spell each one whole.
     */
    private static List<RecordBatch> ploidies(List<Route> routes, Map<String, List<RecordBatch>> batches) {
        Map<SampleColumns, RecordBatch> firstOfFile = new LinkedHashMap<>();
        Map<SampleColumns, List<Genotypes>> genotypesOfFile = new HashMap<>();
        for (Route route : routes) {
            for (RecordBatch batch : batches.getOrDefault(route.key(), List.of())) {
                Genotypes genotypes = batch.genotypes();
                if (genotypes != null) {
                    firstOfFile.putIfAbsent(genotypes.columns(), batch);
                    genotypesOfFile
                            .computeIfAbsent(genotypes.columns(), file -> new ArrayList<>())
                            .add(genotypes);
                }
            }
        }
        List<RecordBatch> ploidies = new ArrayList<>();
        firstOfFile.forEach((file, batch) ->
                ploidies.add(batch.withOnly(Genotypes.ploidiesOf(Objects.requireNonNull(genotypesOfFile.get(file))))));
        return ploidies;
    }

    @Override
    public Set<String> contigs() {
        return selection.contigs();
    }

    @Override
    public long ambiguousLetters() {
        return selection.ambiguousLetters();
    }
}
