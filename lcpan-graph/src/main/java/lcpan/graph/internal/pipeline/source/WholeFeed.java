package lcpan.graph.internal.pipeline.source;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import lcpan.core.ProgressListener;
import lcpan.core.internal.concurrent.Workers;
import lcpan.core.internal.io.fasta.FastaReader;
import lcpan.core.internal.io.input.Input;
import lcpan.core.internal.io.text.MessageText;
import lcpan.core.internal.sequence.PackedDna;
import lcpan.graph.internal.pipeline.region.ContigAliases;
import lcpan.graph.internal.pipeline.region.Region;
import lcpan.graph.internal.pipeline.region.Selection;
import lcpan.graph.internal.variants.records.RecordBatch;
import lcpan.graph.internal.variants.records.Route;
import org.jspecify.annotations.Nullable;

/** Streams every contig, and gives it the records filed under its name or an alias. */
final class WholeFeed implements Feed {
    private final Input fasta;
    private final Workers workers;
    private final Consumer<String> warnings;
    private final Set<String> contigs = new LinkedHashSet<>();

    /** For the VCF names taken as aliases, the contig that took each. */
    private final Map<String, String> takenBy = new HashMap<>();

    private @Nullable Set<String> allContigs;
    private long ambiguousLetters;

    WholeFeed(Input fasta, Workers workers, Consumer<String> warnings) {
        this.fasta = fasta;
        this.workers = workers;
        this.warnings = warnings;
    }

    @Override
    public List<Route> routes(String contig) {
        return List.of(Route.all(contig));
    }

    @Override
    public void forEach(
            Map<String, List<RecordBatch>> batches,
            ProgressListener progress,
            BiConsumer<Region, List<RecordBatch>> consumer) {
        FastaReader<PackedDna> reader = FastaReader.ofDna(fasta, workers);
        reader.read(
                progress,
                contig ->
                        consumer.accept(Region.whole(contig.name(), contig.sequence()), take(contig.name(), batches)));
        ambiguousLetters = reader.ambiguousLetters();
    }

    private List<RecordBatch> take(String contig, Map<String, List<RecordBatch>> batches) {
        contigs.add(contig);
        String taker = takenBy.get(contig);
        if (taker != null) {
            throw fasta.error("both " + MessageText.quoted(taker) + " and " + MessageText.quoted(contig)
                    + " are here, and the first was"
                    + " already given the records of the second. Give the FASTA as a file, not a pipe.");
        }
        List<RecordBatch> taken = new ArrayList<>(Objects.requireNonNullElse(batches.remove(contig), List.of()));
        for (String alias : ContigAliases.of(contig)) {
            if (batches.containsKey(alias) && !comesLater(alias)) {
                taken.addAll(batches.remove(alias));
                takenBy.put(alias, contig);
            }
        }
        return taken;
    }

    /** A name is an alias only if the FASTA has no contig of that very name. A pipe cannot be asked ahead. */
    private boolean comesLater(String name) {
        if (allContigs == null) {
            allContigs = fasta.file().isPresent() ? Selection.contigsOf(fasta, workers, warnings) : Set.of();
        }
        return allContigs.contains(name);
    }

    @Override
    public Set<String> contigs() {
        return contigs;
    }

    @Override
    public long ambiguousLetters() {
        return ambiguousLetters;
    }
}
