package lcpan.graph.internal.pipeline.source;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import lcpan.core.ProgressListener;
import lcpan.graph.internal.pipeline.region.ContigAliases;
import lcpan.graph.internal.pipeline.region.Region;
import lcpan.graph.internal.pipeline.region.Selection;
import lcpan.graph.internal.variants.records.RecordBatch;
import lcpan.graph.internal.variants.records.Route;

/** Hands out chosen regions, whose bases are read first, so that other records are dropped as they are scanned. */
final class RegionFeed implements Feed {
    private final Selection selection;
    private final Map<String, List<Route>> routesByContig = new HashMap<>();

    RegionFeed(Selection selection) {
        this.selection = selection;
        for (Region region : selection.regions()) {
            // A record past the contig's end must be met, to be refused as in a whole build.
            int to = region.end() == region.contigLength() ? Integer.MAX_VALUE : region.end();
            routesByContig
                    .computeIfAbsent(region.contig(), name -> new ArrayList<>())
                    .add(new Route(key(region), region.offset(), to));
        }
    }

    private static String key(Region region) {
        return region.contig() + "\t" + region.offset();
    }

    @Override
    public List<Route> routes(String contig) {
        return routesByContig.getOrDefault(
                ContigAliases.find(contig, selection.contigs()).orElse(contig), List.of());
    }

    @Override
    public void forEach(
            Map<String, List<RecordBatch>> batches,
            ProgressListener progress,
            BiConsumer<Region, List<RecordBatch>> consumer) {
        progress.begin(
                "regions",
                selection.regions().stream().mapToLong(Region::length).sum());
        for (Region region : selection.regions()) {
            progress.advance(region.length());
            consumer.accept(region, Objects.requireNonNullElse(batches.remove(key(region)), List.of()));
        }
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
