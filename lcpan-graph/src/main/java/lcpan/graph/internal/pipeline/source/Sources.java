package lcpan.graph.internal.pipeline.source;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import lcpan.core.LcpException;
import lcpan.core.ProgressListener;
import lcpan.core.internal.concurrent.Workers;
import lcpan.core.internal.io.fasta.FastaReader;
import lcpan.core.internal.io.input.Input;
import lcpan.core.internal.io.text.Message;
import lcpan.core.internal.io.text.MessageText;
import lcpan.core.internal.io.text.Warnings;
import lcpan.core.internal.sequence.PackedDna;
import lcpan.graph.SkipReason;
import lcpan.graph.internal.pipeline.edit.AlleleTally;
import lcpan.graph.internal.pipeline.edit.RegionEdits;
import lcpan.graph.internal.pipeline.region.ContigAliases;
import lcpan.graph.internal.pipeline.region.Region;
import lcpan.graph.internal.pipeline.region.RegionRequest;
import lcpan.graph.internal.pipeline.region.Selection;
import lcpan.graph.internal.settings.Settings;
import lcpan.graph.internal.variants.genotypes.Samples;
import lcpan.graph.internal.variants.reader.VcfReader;
import lcpan.graph.internal.variants.records.RecordBatch;
import lcpan.graph.internal.variants.records.Route;
import lcpan.graph.internal.variants.spill.SpillStore;

/**
 * The inputs of one run. All variants are read first, so any order, any number of files and pipes work alike.
 *
 * <p>Call {@link #forEachRegion}, and give the tally of each region's {@link RegionEdits} to {@link #account}, in
 * order. Then call {@link #finish}.
 */
public final class Sources implements AutoCloseable {
    private final Settings settings;
    private final Samples samples;
    private final Workers workers;
    private final Warnings warnings;
    private final SpillStore store;
    private final AlleleTally tally = new AlleleTally();
    private final Set<String> vcfContigs = new LinkedHashSet<>();
    private final Map<String, String> aliases = new LinkedHashMap<>();

    /** The lengths of the contigs that regions were handed out for. */
    private final Map<String, Integer> contigLengths = new HashMap<>();

    private Map<String, String> renames = Map.of();
    private Map<String, String> callers = Map.of();
    private Map<String, List<RecordBatch>> batches = Map.of();
    private Set<String> fastaContigs = Set.of();
    private Set<String> frequencyKeys = Set.of();
    private List<RegionRequest> requests = List.of();
    private List<VcfReader.DeclaredLength> declaredLengths = List.of();
    private long ambiguousLetters;

    public Sources(Settings settings, Workers workers, Warnings warnings) {
        this.settings = settings;
        this.workers = workers;
        this.warnings = warnings;
        settings.inputs().forEach(Input::requireReadable);
        this.samples = new Samples(settings);
        this.store = SpillStore.of(settings, samples.isWanted());
    }

    /** Reads the variants, then hands out each region of the reference with its records, on the calling thread. */
    public void forEachRegion(
            ProgressListener variantProgress,
            ProgressListener referenceProgress,
            BiConsumer<Region, List<RecordBatch>> consumer) {
        Feed feed = openFeed(variantProgress);
        readVariants(feed, variantProgress);
        feed.forEach(batches, referenceProgress, (region, records) -> {
            contigLengths.put(region.contig(), region.contigLength());
            consumer.accept(region, records);
        });
        fastaContigs = feed.contigs();
        ambiguousLetters += feed.ambiguousLetters();
    }

    private Feed openFeed(ProgressListener progress) {
        if (settings.get(Settings.REGIONS).isEmpty()) {
            return new WholeFeed(settings.reference(), workers, warnings);
        }
        Selection selection = Selection.read(
                settings.reference(),
                settings.get(Settings.REGIONS),
                settings.get(Settings.REGION_MARGIN),
                workers,
                progress,
                warnings);
        requests = selection.requests();
        return new RegionFeed(selection, settings.get(Settings.BREAKENDS));
    }

    private void readVariants(Feed feed, ProgressListener progress) {
        renames = settings.get(Settings.RENAME_CONTIGS).map(Renames::read).orElse(Map.of());
        Function<String, List<Route>> routing = contig -> feed.routes(renamed(contig.strip()));
        VcfReader reader = new VcfReader(settings, readInsertions(progress), samples, routing, store, workers);
        for (Input vcf : settings.get(Settings.VCFS)) {
            reader.read(vcf, !settings.get(Settings.REGIONS).isEmpty(), progress, warnings);
        }
        samples.requireAllMet();
        samples.warnOfRenamed(warnings);
        frequencyKeys = reader.frequencyKeys();
        callers = reader.callers();
        Optional<String> chosenCaller = settings.get(Settings.CALLER);
        if (chosenCaller.isPresent()) {
            VariantWarnings.ofUnusedCaller(chosenCaller.get(), callers, warnings);
        }
        declaredLengths = reader.declaredLengths();
        vcfContigs.addAll(reader.contigs());
        batches = reader.batches();
        ambiguousLetters += reader.ambiguousLetters();
    }

    /** A name of the VCF after the table of renames, if there is one. */
    public String renamed(String contig) {
        return renames.getOrDefault(contig, contig);
    }

    private Map<String, PackedDna> readInsertions(ProgressListener progress) {
        Map<String, PackedDna> insertions = new HashMap<>();
        Optional<Input> fasta = settings.get(Settings.INSERTIONS);
        if (fasta.isPresent()) {
            FastaReader<PackedDna> reader = FastaReader.ofDna(fasta.get(), workers);
            reader.read(progress, entry -> insertions.put(entry.name(), entry.sequence()));
            ambiguousLetters += reader.ambiguousLetters();
        }
        return insertions;
    }

    /**
     * Adds a region's tally. Throws once enough mismatches are found; until then {@link #hasFatalMismatch} tells of
     * them.
     */
    public void account(AlleleTally regionTally) {
        tally.add(regionTally);
        if (hasFatalMismatch() && !tally.wantsMismatches()) {
            throw mismatches();
        }
    }

    /** Whether the run will fail, and goes on only to show more than one mismatch. */
    public boolean hasFatalMismatch() {
        return !settings.get(Settings.SKIP_MISMATCHES) && !tally.mismatches().isEmpty();
    }

    private LcpException mismatches() {
        return Message.of(
                        "REF differs from " + settings.reference().name()
                                + (tally.wantsMismatches() ? ":" : ". The first ten found:") + "\n  "
                                + String.join("\n  ", tally.mismatches())
                                + "\nUse the assembly that the variants were called on, or use ",
                        Settings.SKIP_MISMATCHES,
                        ".")
                .asBadInput();
    }

    /**
     * Fails for mismatches or if no contig was shared. Counts the records that no contig took, and gives the warnings.
     */
    public void finish() {
        ContigAliases names = new ContigAliases(fastaContigs);
        VariantWarnings.ofContigLengths(
                declaredLengths,
                contig -> contigLengths.getOrDefault(
                        names.contigOf(renamed(contig)).orElse(""), 0),
                warnings);
        if (hasFatalMismatch()) {
            throw mismatches();
        }
        skipUnknownContigs(names);
        VariantWarnings.ofDoubts(tally, warnings);
        VariantWarnings.ofFrequencies(tally, settings.get(Settings.COVER_FREQUENCY), frequencyKeys, warnings);
        if (!settings.get(Settings.VCFS).isEmpty()) {
            VariantWarnings.ifNoAlleleIsUsed(tally, warnings);
        }
    }

    private void skipUnknownContigs(ContigAliases names) {
        Set<String> unknown = new LinkedHashSet<>();
        for (String contig : vcfContigs) {
            String renamed = renamed(contig);
            Optional<String> found = names.contigOf(renamed);
            if (found.isEmpty()) {
                unknown.add(renamed);
            } else if (!found.get().equals(renamed)) {
                aliases.put(renamed, found.get());
            }
        }
        if (!unknown.isEmpty() && vcfContigs.stream().allMatch(name -> unknown.contains(renamed(name)))) {
            List<Input> vcfs = settings.get(Settings.VCFS);
            throw Message.of(
                            "no contig is shared: " + settings.reference().name() + " has "
                                    + MessageText.some(fastaContigs)
                                    + ", and "
                                    + (vcfs.size() == 1 ? vcfs.get(0).name() + " has " : "the VCFs have ")
                                    + MessageText.some(unknown)
                                    + ". Check the assembly, or map the names with ",
                            Settings.RENAME_CONTIGS,
                            ".")
                    .asBadInput();
        }
        long recordsBefore = tally.records();
        for (List<RecordBatch> left : batches.values()) {
            for (RecordBatch batch : left) {
                tally.skipAll(batch, SkipReason.UNKNOWN_CONTIG);
            }
        }
        if (tally.records() > recordsBefore) {
            warnings.warn(Message.of(
                    "skipped " + MessageText.count(tally.records() - recordsBefore, "record") + " on "
                            + MessageText.count(unknown.size(), "contig") + " that the FASTA lacks: "
                            + MessageText.some(unknown)
                            + ". ",
                    Settings.RENAME_CONTIGS,
                    " maps other names."));
        }
    }

    /** The samples whose genotypes are read. Their names are known once the first region is handed out. */
    public Samples samples() {
        return samples;
    }

    /** The tally of all that was accounted for so far. */
    public AlleleTally tally() {
        return tally;
    }

    /** The names of all the FASTA's contigs, whichever regions were chosen. */
    public Set<String> contigs() {
        return fastaContigs;
    }

    /** The regions as the user chose them, without margins, under the FASTA's names. */
    public List<RegionRequest> requests() {
        return requests;
    }

    /** The VCF names that were taken as other names for the FASTA's contigs. */
    public Map<String, String> aliases() {
        return aliases;
    }

    /** By the name of each VCF whose caller is known, that caller's name. */
    public Map<String, String> callers() {
        return callers;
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
