package lcpan.graph.internal.genotyping.driver;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import lcpan.core.ProgressListener;
import lcpan.core.internal.concurrent.Workers;
import lcpan.core.internal.io.input.Input;
import lcpan.core.internal.io.output.OrderedWriter;
import lcpan.core.internal.io.output.Output;
import lcpan.core.internal.io.text.Message;
import lcpan.core.internal.io.text.MessageText;
import lcpan.core.internal.io.text.Setting;
import lcpan.core.internal.io.text.Warnings;
import lcpan.graph.internal.format.bgzf.Libdeflate;
import lcpan.graph.internal.genotyping.calls.SampleCalls;
import lcpan.graph.internal.genotyping.evidence.AlignmentReader;
import lcpan.graph.internal.genotyping.evidence.AlignmentTally;
import lcpan.graph.internal.genotyping.evidence.Evidence;
import lcpan.graph.internal.genotyping.index.GraphIndex;
import lcpan.graph.internal.genotyping.index.RegionIndex;
import lcpan.graph.internal.genotyping.model.PloidyTable;
import lcpan.graph.internal.genotyping.model.SampleModel;
import lcpan.graph.internal.genotyping.output.CallTally;
import lcpan.graph.internal.genotyping.output.CallsWriter;
import lcpan.graph.internal.genotyping.output.KeptRecords;
import lcpan.graph.internal.pipeline.driver.PlanQueue;
import lcpan.graph.internal.pipeline.edit.EditRules;
import lcpan.graph.internal.pipeline.edit.RegionEdits;
import lcpan.graph.internal.pipeline.layout.LayoutSettings;
import lcpan.graph.internal.pipeline.layout.Planner;
import lcpan.graph.internal.pipeline.region.ContigAliases;
import lcpan.graph.internal.pipeline.source.Sources;
import lcpan.graph.internal.settings.SampleChoice;
import lcpan.graph.internal.settings.Settings;
import lcpan.graph.internal.variants.reader.RecordKeeper;
import lcpan.graph.internal.variants.records.RecordBatch;
import lcpan.graph.internal.variants.spill.SpillStore;

/**
 * One run of genotyping. The graph is laid out once, as the build did it. Then the samples take turns, so that only one
 * sample's counts are in memory.
 *
 * <pre>
 * FASTA + VCFs → layouts → the graph's index, and the records tied to its edits
 * GAF          → votes and excerpts → calls → the sample's column
 * records + columns → the VCF
 * </pre>
 */
public final class Genotyping {
    public static final Setting<Integer> MIN_MAPQ = new Setting<>("Genotyper", "minMapq", 5);
    public static final Setting<Integer> PLOIDY = new Setting<>("Genotyper", "ploidy", 2);
    public static final Setting<Optional<Input>> PLOIDY_FILE =
            new Setting<>("Genotyper", "ploidyFile", Optional.empty());

    /**
     * What became of one sample.
     *
     * @param name the sample's name
     * @param alignments what became of its GAF lines
     * @param meanDepth the reads at a base that has any
     * @param calls its calls by kind
     */
    public record SampleReport(String name, AlignmentTally alignments, double meanDepth, CallTally calls) {}

    private final Settings settings;
    private final Workers workers;
    private final ProgressListener progress;
    private final Warnings warnings;
    private final GraphIndex graph = new GraphIndex();
    private final PloidyTable ploidies;

    /** The names of the GAF files of which no line was used. */
    private final List<String> unusable = new ArrayList<>();

    public Genotyping(Settings settings, Workers workers, ProgressListener progress, Warnings warnings) {
        this.settings = settings;
        this.workers = workers;
        this.progress = progress;
        this.warnings = warnings;
        ploidies = new PloidyTable(settings.get(PLOIDY));
        settings.get(PLOIDY_FILE).ifPresent(ploidies::read);
    }

    /** Writes the VCF. The output is the caller's to commit. */
    public List<SampleReport> run(List<Sample> samples, Output output) {
        for (Sample sample : samples) {
            sample.files().forEach(Input::requireReadable);
            ploidies.requireKnown(sample.name(), sample.sex());
        }
        if (settings.get(PLOIDY_FILE).isEmpty()
                && samples.stream().anyMatch(sample -> !sample.sex().isEmpty())) {
            warnings.warn(Message.of("a sample's sex changes nothing without ", PLOIDY_FILE, "."));
        }
        try (SpillStore store = SpillStore.of(settings, false)) {
            KeptRecords records = new KeptRecords(store);
            Function<String, Optional<String>> contigOf = layOut(records);
            Set<String> unknown = ploidies.unknownContigs(contigOf);
            if (!unknown.isEmpty()) {
                warnings.warn(Message.of(
                        PLOIDY_FILE, " names contigs that the FASTA lacks: ", MessageText.some(unknown), "."));
            }
            CallsWriter calls = new CallsWriter(
                    records, store, !settings.get(Settings.REGIONS).isEmpty(), workers);
            List<SampleReport> reports = new ArrayList<>();
            for (Sample sample : samples) {
                reports.add(genotype(sample, contigOf, calls));
            }
            warnOfUnusable();
            calls.write(new OrderedWriter(output, workers, Libdeflate.CODEC::newDeflater), progress);
            return reports;
        }
    }

    /** Indexes the graph, and returns what gives the FASTA's contig for a name. */
    private Function<String, Optional<String>> layOut(KeptRecords records) {
        Settings keeping =
                settings.with(RecordKeeper.SETTING, Optional.of(records)).with(Settings.SAMPLES, SampleChoice.NONE);
        try (Sources sources = new Sources(keeping, workers, warnings)) {
            PlanQueue plans = new PlanQueue(new Planner(LayoutSettings.of(settings)), workers, plan -> {
                sources.account(plan.regionEdits().tally());
                if (!sources.hasFatalMismatch()) {
                    index(plan, records);
                }
            });
            sources.forEachRegion(progress, progress, plans::add);
            plans.drain();
            sources.finish();
            ContigAliases aliases = new ContigAliases(sources.contigs());
            UnaryOperator<String> renamed = sources::renamed;
            return name -> aliases.contigOf(name).or(() -> aliases.contigOf(renamed.apply(name)));
        }
    }

    private void index(Planner.Plan plan, KeptRecords records) {
        RegionEdits asWritten = plan.regionEdits();
        if (settings.get(Settings.EXPANDED)) {
            List<RecordBatch> batches =
                    asWritten.calls().stream().map(RegionEdits.Calls::batch).toList();
            asWritten = RegionEdits.of(
                    plan.layout().region(), batches, new EditRules(settings.get(Settings.SKIP_MASKED), null), workers);
        }
        RegionIndex region = new RegionIndex(plan, asWritten, workers);
        graph.add(region);
        records.addRegion(region, asWritten, workers);
    }

    private SampleReport genotype(Sample sample, Function<String, Optional<String>> contigOf, CallsWriter calls) {
        try (Evidence evidence = new Evidence(graph, SpillStore.of(settings, false))) {
            AlignmentReader reader = new AlignmentReader(graph, evidence, settings.get(MIN_MAPQ), workers);
            for (Input gaf : sample.files()) {
                if (reader.read(gaf, progress).used == 0) {
                    unusable.add(gaf.name());
                }
            }
            Function<String, IntUnaryOperator> ploidy = ploidies.forSex(sample.sex(), contigOf);
            SampleModel model = new SampleModel(graph, evidence, ploidy);
            CallTally tally = calls.addSample(
                    sample.name(),
                    new SampleCalls(graph, model, workers),
                    contig -> ploidy.apply(contigOf.apply(contig).orElse(contig)));
            return new SampleReport(sample.name(), evidence.tally(), model.meanDepth(), tally);
        }
    }

    private void warnOfUnusable() {
        if (!unusable.isEmpty()) {
            warnings.warn(Message.of(
                    "no alignment could be used in ",
                    MessageText.count(unusable.size(), "GAF file"),
                    ": ",
                    MessageText.some(unusable),
                    ". Check that the mapper ran to its end, and see ",
                    MIN_MAPQ,
                    "."));
        }
    }
}
