package lcpan.graph.internal.pipeline.source;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import lcpan.core.ProgressListener;
import lcpan.graph.internal.pipeline.region.Region;
import lcpan.graph.internal.variants.records.RecordBatch;
import lcpan.graph.internal.variants.records.Route;

/** One way to pair regions with records: the whole reference as it streams by, or chosen regions. */
interface Feed {
    /** Where the records of a contig go, by its name after renaming. Called on any thread. */
    List<Route> routes(String contig);

    /** Hands out the regions in order, taking their batches out of the map. */
    void forEach(
            Map<String, List<RecordBatch>> batches,
            ProgressListener progress,
            BiConsumer<Region, List<RecordBatch>> consumer);

    /** The FASTA's contig names, in order. The set is complete only after {@link #forEach}. */
    Set<String> contigs();

    long ambiguousLetters();
}
