package lcpan.graph.internal.pipeline.source;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import lcpan.core.LcpException;
import lcpan.core.Progress;
import lcpan.core.internal.concurrent.Workers;
import lcpan.core.internal.io.fasta.FastaReader;
import lcpan.core.internal.io.input.Input;
import lcpan.core.internal.io.text.Shown;
import lcpan.core.internal.sequence.PackedDna;
import lcpan.graph.SkipReason;
import lcpan.graph.internal.pipeline.edit.AlleleTally;
import lcpan.graph.internal.pipeline.region.ContigAliases;
import lcpan.graph.internal.pipeline.region.Region;
import lcpan.graph.internal.pipeline.region.Selection;
import lcpan.graph.internal.pipeline.region.Stretch;
import lcpan.graph.internal.variants.index.IndexedVcf;
import lcpan.graph.internal.variants.reader.VcfReader;
import lcpan.graph.internal.variants.reader.VcfSettings;
import lcpan.graph.internal.variants.records.RecordBatch;
import lcpan.graph.internal.variants.records.Route;
import lcpan.graph.internal.variants.spill.SpillStore;

/**
 * The inputs of one run. All variants are read first, so any order, any number of files and pipes work alike.
 *
 * <p>Call {@link #forEachStretch}, and give the tally of each stretch's {@link Resolution} to {@link #account}, in
 * order. Then call {@link #finish}.
 */
public final class Sources implements AutoCloseable {
    private final SourceSettings settings;
    private final Workers workers;
    private final Consumer<String> warnings;
    private final SpillStore store;
    private final AlleleTally tally = new AlleleTally();
    private final Set<String> vcfContigs = new LinkedHashSet<>();
    private final Map<String, String> aliases = new LinkedHashMap<>();
    private Map<String, String> renames = Map.of();
    private Map<String, List<RecordBatch>> batches = Map.of();
    private Set<String> fastaContigs = Set.of();
    private List<Region> regions = List.of();
    private long ambiguousLetters;

    public Sources(SourceSettings settings, Workers workers, Consumer<String> warnings) {
        this.settings = settings;
        this.workers = workers;
        this.warnings = warnings;
        settings.inputs().forEach(Input::requireReadable);
        this.store = new SpillStore(settings.temporaryFolder, settings.memoryBudgetBytes);
    }

    /** Reads the variants, then hands out each stretch of the reference with its records, on the calling thread. */
    public void forEachStretch(
            Progress variantProgress, Progress referenceProgress, BiConsumer<Stretch, List<RecordBatch>> consumer) {
        Feed feed = openFeed(variantProgress);
        readVariants(feed, variantProgress);
        feed.forEach(batches, referenceProgress, consumer);
        fastaContigs = feed.contigs();
        ambiguousLetters += feed.ambiguousLetters();
    }

    private Feed openFeed(Progress progress) {
        if (settings.regions.isEmpty()) {
            return new WholeFeed(settings.reference, workers, warnings);
        }
        Selection selection = Selection.read(
                settings.reference, settings.regions, settings.regionMargin, workers, progress, warnings);
        regions = selection.regions();
        return new RegionFeed(selection);
    }

    private void readVariants(Feed feed, Progress progress) {
        if (settings.renames != null) {
            renames = Renames.read(settings.renames);
        }
        Function<String, List<Route>> routing = contig -> feed.routes(renames.getOrDefault(contig, contig));
        VcfSettings vcfSettings = new VcfSettings(
                settings.passOnly,
                settings.useHtsjdk,
                settings.listSkipped,
                settings.acceptUnphased,
                readInsertions(progress));
        VcfReader reader = new VcfReader(vcfSettings, settings.samples, routing, store, workers);
        for (Input vcf : settings.vcfs) {
            Optional<IndexedVcf> indexed =
                    settings.regions.isEmpty() ? Optional.empty() : IndexedVcf.open(vcf, routing, warnings);
            reader.read(indexed.isPresent() ? indexed.get().excerpt() : vcf, progress);
            vcfContigs.addAll(indexed.isPresent() ? indexed.get().contigs() : List.of());
        }
        settings.samples.requireAllMet();
        vcfContigs.addAll(reader.contigs());
        batches = reader.batches();
        ambiguousLetters += reader.ambiguousLetters();
    }

    private Map<String, PackedDna> readInsertions(Progress progress) {
        Map<String, PackedDna> insertions = new HashMap<>();
        if (settings.insertions != null) {
            FastaReader<PackedDna> reader = FastaReader.ofDna(settings.insertions, workers);
            reader.read(progress, entry -> insertions.put(entry.name(), entry.sequence()));
            ambiguousLetters += reader.ambiguousLetters();
        }
        return insertions;
    }

    /** Adds a stretch's tally. Throws once enough mismatches are found; until then {@link #isDoomed} tells of them. */
    public void account(AlleleTally stretchTally) {
        tally.add(stretchTally);
        if (isDoomed() && !tally.wantsMismatches()) {
            throw mismatches();
        }
    }

    /** Whether the run will fail, and goes on only to show more than one mismatch. */
    public boolean isDoomed() {
        return !settings.skipMismatches && !tally.mismatches().isEmpty();
    }

    private LcpException mismatches() {
        return new LcpException("REF differs from " + settings.reference.name()
                + (tally.wantsMismatches() ? ":" : ". The first ten found:") + "\n  "
                + String.join("\n  ", tally.mismatches())
                + "\nUse the assembly that the variants were called on, or give --on-mismatch skip.");
    }

    /** Fails for mismatches or if no contig was shared, and counts the records that no contig took. */
    public void finish() {
        if (isDoomed()) {
            throw mismatches();
        }
        Set<String> unknown = new LinkedHashSet<>();
        for (String contig : vcfContigs) {
            String renamed = renames.getOrDefault(contig, contig);
            Optional<String> found = ContigAliases.find(renamed, fastaContigs);
            if (found.isEmpty()) {
                unknown.add(renamed);
            } else if (!found.get().equals(renamed)) {
                aliases.put(renamed, found.get());
            }
        }
        if (!unknown.isEmpty()
                && vcfContigs.stream().allMatch(name -> unknown.contains(renames.getOrDefault(name, name)))) {
            throw new LcpException(
                    "no contig is shared: " + settings.reference.name() + " has " + Shown.some(fastaContigs)
                            + ", and "
                            + (settings.vcfs.size() == 1 ? settings.vcfs.get(0).name() + " has " : "the VCFs have ")
                            + Shown.some(unknown) + ". Check the assembly, or map the names with --rename.");
        }
        long recordsBefore = tally.records();
        for (List<RecordBatch> left : batches.values()) {
            for (RecordBatch batch : left) {
                tally.skipAll(batch, SkipReason.UNKNOWN_CONTIG);
            }
        }
        if (tally.records() > recordsBefore) {
            warnings.accept("skipped " + Shown.count(tally.records() - recordsBefore, "record") + " on "
                    + Shown.count(unknown.size(), "contig") + " that the FASTA lacks: " + Shown.some(unknown)
                    + ". --rename maps other names.");
        }
    }

    /** The tally of all that was accounted for so far. */
    public AlleleTally tally() {
        return tally;
    }

    /** The names of all the FASTA's contigs, whichever regions were chosen. */
    public Set<String> contigs() {
        return fastaContigs;
    }

    /** The chosen regions, under the FASTA's names. */
    public List<Region> regions() {
        return regions;
    }

    /** The VCF names that were taken as other names for the FASTA's contigs. */
    public Map<String, String> aliases() {
        return aliases;
    }

    /** How many IUPAC letters of the reference and the alleles became N. */
    public long ambiguousLetters() {
        return ambiguousLetters;
    }

    @Override
    public void close() {
        store.close();
    }
}
