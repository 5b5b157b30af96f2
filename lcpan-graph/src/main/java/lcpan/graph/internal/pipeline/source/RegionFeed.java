package lcpan.graph.internal.pipeline.source;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import lcpan.core.Progress;
import lcpan.graph.internal.pipeline.region.ContigAliases;
import lcpan.graph.internal.pipeline.region.Selection;
import lcpan.graph.internal.pipeline.region.Stretch;
import lcpan.graph.internal.variants.records.RecordBatch;
import lcpan.graph.internal.variants.records.Route;

/** Hands out chosen regions, whose bases are read first, so that other records are dropped as they are scanned. */
final class RegionFeed implements Feed {
    private final Selection selection;
    private final Map<String, List<Route>> routesByContig = new HashMap<>();

    RegionFeed(Selection selection) {
        this.selection = selection;
        for (Stretch stretch : selection.stretches()) {
            // A record past the contig's end must be met, to be refused as in a whole build.
            int to = stretch.end() == stretch.contigLength() ? Integer.MAX_VALUE : stretch.end();
            routesByContig
                    .computeIfAbsent(stretch.contig(), name -> new ArrayList<>())
                    .add(new Route(key(stretch), stretch.offset(), to));
        }
    }

    private static String key(Stretch stretch) {
        return stretch.contig() + "\t" + stretch.offset();
    }

    @Override
    public List<Route> routes(String contig) {
        return routesByContig.getOrDefault(
                ContigAliases.find(contig, selection.contigs()).orElse(contig), List.of());
    }

    @Override
    public void forEach(
            Map<String, List<RecordBatch>> batches,
            Progress progress,
            BiConsumer<Stretch, List<RecordBatch>> consumer) {
        progress.begin(
                "regions",
                selection.stretches().stream().mapToLong(Stretch::length).sum());
        for (Stretch stretch : selection.stretches()) {
            progress.advance(stretch.length());
            consumer.accept(stretch, Objects.requireNonNullElse(batches.remove(key(stretch)), List.of()));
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
