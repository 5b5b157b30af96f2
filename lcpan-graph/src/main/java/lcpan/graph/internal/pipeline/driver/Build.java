package lcpan.graph.internal.pipeline.driver;

import java.util.function.Consumer;
import lcpan.core.ProgressListener;
import lcpan.core.internal.concurrent.Workers;
import lcpan.core.internal.io.output.OrderedWriter;
import lcpan.core.internal.io.output.Output;
import lcpan.graph.internal.format.gfa.write.GfaSettings;
import lcpan.graph.internal.format.gfa.write.GfaWriter;
import lcpan.graph.internal.pipeline.edit.AlleleTally;
import lcpan.graph.internal.pipeline.haplotype.CallTally;
import lcpan.graph.internal.pipeline.layout.Layout;
import lcpan.graph.internal.pipeline.layout.LayoutSettings;
import lcpan.graph.internal.pipeline.layout.Planner;
import lcpan.graph.internal.pipeline.region.Region;
import lcpan.graph.internal.pipeline.source.SourceSettings;
import lcpan.graph.internal.pipeline.source.Sources;
import org.jspecify.annotations.Nullable;

/**
 * One build.
 *
 * <pre>
 * VCFs  → blocks of lines → records by contig, in memory and then in a temporary file
 * FASTA → a packed contig → backbone cuts → edits → layout → jobs rendered on all threads → written in order
 * </pre>
 */
public final class Build {
    /** The jobs of a region this long are finished before the next is read, so that two are never in memory. */
    private static final int LARGE_REGION = 1 << 24;

    private static final int LONGEST_ID_DIGITS = 18;

    private final SourceSettings settings;
    private final LayoutSettings layoutSettings;
    private final GfaSettings gfaSettings;
    private final Workers workers;
    private final OrderedWriter text;
    private final GfaWriter gfa;
    private final ProgressListener progress;
    private final WritingProgress writingProgress;
    private final CallTally calls = new CallTally();
    private @Nullable OrderedWriter skippedList;
    private @Nullable SamplePaths samplePaths;
    private long contigs;
    private long bases;
    private long edits;
    private long lowestNumericName = Long.MAX_VALUE;

    public Build(
            SourceSettings settings,
            LayoutSettings layoutSettings,
            GfaSettings gfaSettings,
            Output output,
            Workers workers,
            ProgressListener progress) {
        this.settings = settings;
        this.layoutSettings = layoutSettings;
        this.gfaSettings = gfaSettings;
        this.workers = workers;
        this.progress = progress;
        this.writingProgress = new WritingProgress(progress);
        this.text = new OrderedWriter(output, workers);
        this.gfa = new GfaWriter(gfaSettings, text, writingProgress::wrote);
    }

    /** Also lists each skipped allele, as TSV. */
    public void listSkippedTo(Output list) {
        settings.listSkipped = true;
        skippedList = new OrderedWriter(list, Workers.NONE);
        skippedList.print(AlleleTally.LISTING_HEADER);
    }

    /** Writes everything. The outputs are the caller's to commit. */
    public BuildReport run(Consumer<String> warnings) {
        try (Sources sources = new Sources(settings, workers, warnings)) {
            gfa.writeHeader(settings.samples.isWanted());
            PlanQueue plans = new PlanQueue(new Planner(layoutSettings), workers, plan -> write(plan, sources));
            sources.forEachRegion(progress, writingProgress, plans::add);
            plans.drain();
            sources.finish();
            gfa.flush();
            text.finish();
            if (skippedList != null) {
                skippedList.print(sources.tally().takeListing());
                skippedList.finish();
            }
            return new BuildReport(
                    contigs,
                    bases,
                    sources.tally(),
                    edits,
                    gfa.segments(),
                    gfa.links(),
                    sources.ambiguousLetters(),
                    sources.aliases(),
                    settings.samples.isWanted() ? calls : null,
                    lowestNumericName <= gfa.segments() ? Long.toString(lowestNumericName) : null);
        }
    }

    private void write(Planner.Plan plan, Sources sources) {
        sources.account(plan.regionEdits().tally());
        if (sources.hasFatalMismatch()) {
            return;
        }
        if (skippedList != null) {
            skippedList.print(sources.tally().takeListing());
        }
        if (samplePaths == null) {
            samplePaths = new SamplePaths(settings.samples.names(), gfa, workers, calls);
        }
        Layout layout = plan.layout();
        count(layout);
        writingProgress.expect(GfaWriter.estimatedBytes(layout, 1 + 2L * samplePaths.sampleCount()));
        gfa.writeGraph(layout);
        samplePaths.write(plan);
        if (layout.region().length() >= LARGE_REGION) {
            gfa.flush();
            text.flush();
        }
    }

    private void count(Layout layout) {
        Region region = layout.region();
        contigs++;
        bases += region.length();
        edits += layout.edits().size();
        boolean whole =
                layout.componentCount() == 1 && layout.componentEnd(0) - layout.componentStart(0) == region.length();
        if (gfaSettings.paths()
                && gfaSettings.referenceSample() == null
                && !region.isRange()
                && whole
                && isId(region.contig())) {
            lowestNumericName = Math.min(lowestNumericName, Long.parseLong(region.contig()));
        }
    }

    private static boolean isId(String name) {
        boolean digits = name.length() <= LONGEST_ID_DIGITS && name.charAt(0) != '0';
        for (int i = 0; digits && i < name.length(); i++) {
            digits = name.charAt(i) >= '0' && name.charAt(i) <= '9';
        }
        return digits;
    }
}
