package lcpan.graph.internal.pipeline.source;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import lcpan.core.Progress;
import lcpan.graph.internal.pipeline.region.Stretch;
import lcpan.graph.internal.variants.records.RecordBatch;
import lcpan.graph.internal.variants.records.Route;

/** One way to pair stretches with records: the whole reference as it streams by, or chosen regions. */
interface Feed {
    /** Where the records of a contig go, by its name after renaming. Called on any thread. */
    List<Route> routes(String contig);

    /** Hands out the stretches in order, taking their batches out of the map. */
    void forEach(
            Map<String, List<RecordBatch>> batches, Progress progress, BiConsumer<Stretch, List<RecordBatch>> consumer);

    /** The FASTA's contig names, in order. Whole only after {@link #forEach}. */
    Set<String> contigs();

    long ambiguousLetters();
}
