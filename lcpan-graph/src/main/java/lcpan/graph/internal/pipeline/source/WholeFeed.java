package lcpan.graph.internal.pipeline.source;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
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

    private @Nullable ContigAliases aliases;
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
        requireNotTaken(contig, contig);
        List<RecordBatch> taken = new ArrayList<>(Objects.requireNonNullElse(batches.remove(contig), List.of()));
        for (String alias : ContigAliases.of(contig)) {
            requireNotTaken(alias, contig);
            if (batches.containsKey(alias) && means(alias, contig)) {
                taken.addAll(batches.remove(alias));
                takenBy.put(alias, contig);
            }
        }
        return taken;
    }

    /**
     * What a name means depends on all the FASTA's names. A pipe cannot be read ahead, so its first candidate is taken.
     */
    private boolean means(String name, String contig) {
        if (fasta.file().isEmpty()) {
            return true;
        }
        if (aliases == null) {
            aliases = new ContigAliases(Selection.contigsOf(fasta, workers, warnings));
        }
        return aliases.contigOf(name).equals(Optional.of(contig));
    }

    /** Fails if an earlier contig of a pipe took the records of a name, and this contig shows that to be wrong. */
    private void requireNotTaken(String name, String contig) {
        String taker = takenBy.get(name);
        if (taker != null
                && fasta.file().isEmpty()
                && !ContigAliases.find(name, new LinkedHashSet<>(List.of(taker, contig)))
                        .equals(Optional.of(taker))) {
            throw fasta.error("both " + MessageText.quoted(taker) + " and " + MessageText.quoted(contig)
                    + " are here, and the first was already given the records of " + MessageText.quoted(name)
                    + ". Give the FASTA as a file, not a pipe.");
        }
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
