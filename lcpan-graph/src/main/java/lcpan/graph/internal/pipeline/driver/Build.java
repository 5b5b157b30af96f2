package lcpan.graph.internal.pipeline.driver;

import lcpan.core.ProgressListener;
import lcpan.core.internal.concurrent.Workers;
import lcpan.core.internal.io.output.OrderedWriter;
import lcpan.core.internal.io.output.Output;
import lcpan.core.internal.io.text.Message;
import lcpan.core.internal.io.text.Warnings;
import lcpan.graph.internal.format.bgzf.Libdeflate;
import lcpan.graph.internal.format.output.GraphWriter;
import lcpan.graph.internal.format.output.PathLabels;
import lcpan.graph.internal.format.output.PathSettings;
import lcpan.graph.internal.pipeline.cover.Cover;
import lcpan.graph.internal.pipeline.cover.Guide;
import lcpan.graph.internal.pipeline.edit.AlleleTally;
import lcpan.graph.internal.pipeline.haplotype.CallTally;
import lcpan.graph.internal.pipeline.haplotype.Walk;
import lcpan.graph.internal.pipeline.layout.Layout;
import lcpan.graph.internal.pipeline.layout.LayoutSettings;
import lcpan.graph.internal.pipeline.layout.Planner;
import lcpan.graph.internal.pipeline.region.Region;
import lcpan.graph.internal.pipeline.source.Sources;
import lcpan.graph.internal.settings.Settings;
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
    private static final int LONGEST_ID_DIGITS = 18;

    private final Settings settings;
    private final LayoutSettings layoutSettings;
    private final PathSettings paths;
    private final Workers workers;
    private final PathLabels labels = new PathLabels();
    private final GraphWriter writer;
    private final ProgressListener progress;
    private final WritingProgress writingProgress;
    private final CallTally calls = new CallTally();
    private @Nullable OrderedWriter skippedList;
    private @Nullable SamplePaths samplePaths;
    private @Nullable Guide guide;
    private long coverPaths;
    private long contigs;
    private long bases;
    private long edits;
    private long lowestNumericName = Long.MAX_VALUE;

    public Build(
            Settings settings,
            LayoutSettings layoutSettings,
            PathSettings paths,
            GraphWriter writer,
            Workers workers,
            ProgressListener progress) {
        this.settings = settings;
        this.layoutSettings = layoutSettings;
        this.paths = paths;
        this.workers = workers;
        this.progress = progress;
        this.writingProgress = new WritingProgress(progress);

        this.writer = writer;
    }

    /** Also lists each skipped allele, as TSV. */
    public void listSkippedTo(Output list) {
        skippedList = new OrderedWriter(list, Workers.NONE, Libdeflate.CODEC::newDeflater);
        skippedList.print(AlleleTally.LISTING_HEADER);
    }

    /** Writes everything. The outputs are the caller's to commit. */
    public BuildReport run(Warnings warnings) {
        Settings reading = settings.with(Settings.KEEP_FREQUENCIES, paths.cover() > 0)
                .with(Settings.KEEP_TEXT, skippedList != null);
        try (Sources sources = new Sources(reading, workers, warnings)) {
            writer.begin(
                    (paths.samples() && sources.samples().isWanted()) || paths.cover() > 0, writingProgress::wrote);
            PlanQueue plans = new PlanQueue(new Planner(layoutSettings), workers, plan -> write(plan, sources));
            sources.forEachRegion(progress, writingProgress, plans::add);
            plans.drain();
            sources.finish();
            calls.warn(warnings, sources.samples().isWanted());
            writer.finish(warnings);
            if (skippedList != null) {
                skippedList.print(sources.tally().takeListing());
                skippedList.finish();
            }
            return new BuildReport(
                    contigs,
                    bases,
                    sources.tally(),
                    edits,
                    writer.segments(),
                    writer.links(),
                    sources.ambiguousLetters(),
                    sources.aliases(),
                    sources.callers(),
                    calls,
                    paths.samples() ? calls.paths() : 0,
                    coverPaths,
                    writer.isText() && lowestNumericName <= writer.segments()
                            ? Long.toString(lowestNumericName)
                            : null);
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
            if (paths.cover() > 0
                    && paths.samples()
                    && sources.samples().names().contains(Cover.SAMPLE)) {
                throw Message.of(
                                "a sample is named '" + Cover.SAMPLE + "', as the paths of ",
                                Settings.COVER,
                                " are. Rename it with bcftools reheader.")
                        .asBadInput();
            }
            samplePaths = new SamplePaths(sources.samples().names(), this::takeSamplePath, workers, calls);
        }
        Layout layout = plan.layout();
        count(layout);
        writingProgress.expect(writer.estimatedWork(
                layout, 1 + paths.cover() + (paths.samples() ? 2L * samplePaths.sampleCount() : 0)));
        writer.writeGraph(layout);
        for (int component = 0; paths.reference() && component < layout.componentCount(); component++) {
            writePath(paths.referenceSample(), 0, Walk.ofReference(layout, component));
        }
        guide = paths.cover() > 0 && layout.edits().size() > 0 ? new Guide(layout) : null;
        samplePaths.write(plan);
        if (guide != null) {
            Cover cover = Cover.of(layout, paths.cover(), plan.regionEdits().frequencies(), guide, workers);
            guide = null;
            coverPaths += cover.pathCount();
            writer.writeCover(cover, labels);
        }
        writer.endRegion();
        writingProgress.wrote(0);
    }

    private void takeSamplePath(String sample, int haplotype, Walk walk) {
        if (guide != null) {
            guide.add(walk);
        }
        if (paths.samples()) {
            writePath(sample, haplotype, walk);
        }
    }

    private void writePath(@Nullable String sample, int haplotype, Walk walk) {
        writer.writePath(labels.of(sample, haplotype, walk), walk);
    }

    private void count(Layout layout) {
        Region region = layout.region();
        contigs++;
        bases += region.length();
        edits += layout.edits().size();
        boolean whole =
                layout.componentCount() == 1 && layout.componentEnd(0) - layout.componentStart(0) == region.length();
        if (paths.reference()
                && paths.referenceSample() == null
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
