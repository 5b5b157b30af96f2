package lcpan.graph.internal.format.gfa.write;

import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;
import lcpan.core.internal.concurrent.TaskQueue;
import lcpan.core.internal.io.output.OrderedWriter;
import lcpan.core.internal.io.output.TextJob;
import lcpan.core.internal.io.text.Warnings;
import lcpan.graph.internal.format.output.GraphWriter;
import lcpan.graph.internal.format.output.PathLabel;
import lcpan.graph.internal.format.output.SegmentTraversal;
import lcpan.graph.internal.pipeline.haplotype.StepRanges;
import lcpan.graph.internal.pipeline.haplotype.Walk;
import lcpan.graph.internal.pipeline.layout.Layout;
import lcpan.graph.internal.settings.Settings;
import lcpan.graph.internal.variants.spill.SpillStore;

/**
 * Cuts the writing of layouts and walks into jobs. Where the cuts fall depends on the graph alone, so even compressed
 * output has the same bytes on any number of threads.
 */
public final class GfaWriter implements GraphWriter {
    /** The jobs of a region this long are finished before the next is read, so that two are never in memory. */
    private static final int LARGE_REGION = 1 << 24;

    private static final long STABLE_NAME_BUDGET_BYTES = 16 << 20;
    private static final int BYTES_PER_SEGMENT = 96;
    private static final int BYTES_PER_STEP = 8;
    private static final int BYTES_PER_JOB = 256;

    private static final int BYTES_PER_TAKEN_EDIT = 40;
    private static final int EDITS_WORTH_A_TASK = 256;

    /** A P or W line: its text up to the steps, and the steps. */
    private record PathLine(String opening, boolean asWalk, StepRanges steps) {}

    private final TaskQueue<PathLine> paths;
    private final StableNames stableNames;
    private final GfaSettings settings;
    private final JobBatcher jobs;
    private final OrderedWriter writer;
    private final int targetBytes;
    private final AtomicLong links = new AtomicLong();
    private LongConsumer progress = bytes -> {};
    private long segments;
    private boolean largeRegion;

    /** The id of the current layout's segment 0. */
    private long firstId;

    public GfaWriter(GfaSettings settings, OrderedWriter writer, Path temporaryFolder) {
        this(settings, writer, temporaryFolder, TextJob.TARGET_BYTES);
    }

    public GfaWriter(GfaSettings settings, OrderedWriter writer) {
        this(settings, writer, Settings.systemTemporaryFolder());
    }

    /** The size of a job changes no text. */
    public GfaWriter(GfaSettings settings, OrderedWriter writer, Path temporaryFolder, int targetBytes) {
        this.settings = settings;
        this.jobs = new JobBatcher(writer);
        this.writer = writer;
        this.stableNames = new StableNames(new SpillStore(temporaryFolder, STABLE_NAME_BUDGET_BYTES), writer.workers());
        this.paths = new TaskQueue<>(writer.workers());
        this.targetBytes = targetBytes;
    }

    /** The unit is a byte of text. */
    @Override
    public long estimatedWork(Layout layout, long paths) {
        return layout.region().length() + layout.segmentCount() * (BYTES_PER_SEGMENT + paths * BYTES_PER_STEP);
    }

    @Override
    public void begin(boolean withSamples, LongConsumer listener) {
        progress = listener;
        String sample = settings.referenceSample();
        boolean anyWalks = settings.walks() && (withSamples || sample != null);
        String header = "H\tVN:Z:" + (anyWalks ? "1.1" : "1.0") + (sample == null ? "" : "\tRS:Z:" + sample) + "\n";
        add(
                out -> {
                    out.append(header);
                    return null;
                },
                header.length());
    }

    @Override
    public void writeGraph(Layout layout) {
        if (settings.rgfa()) {
            stableNames.add(layout);
        }
        firstId = segments + 1;
        largeRegion = layout.region().length() >= LARGE_REGION;
        segments += layout.segmentCount();
        long bytesEach = estimatedWork(layout, 0) / Math.max(1, layout.segmentCount());
        long perJob = Math.max(1, targetBytes / Math.max(1, bytesEach));
        for (long from = 0; from < layout.segmentCount(); from += perJob) {
            long to = Math.min(layout.segmentCount(), from + perJob);
            add(segmentJob(layout, firstId, from, to), (to - from) * bytesEach);
        }
    }

    private TextJob segmentJob(Layout layout, long layoutFirstId, long from, long to) {
        return out -> {
            GfaLines lines = new GfaLines(out, layout.region(), layoutFirstId, settings.rgfa());
            long reached = new SegmentTraversal(layout, from, to, lines).run();
            links.addAndGet(lines.linkCount());
            return reached < to ? segmentJob(layout, layoutFirstId, reached, to) : null;
        };
    }

    @Override
    public void writePath(PathLabel label, Walk walk) {
        boolean asWalk = settings.walks() && label.sample() != null;
        String opening = opening(label, walk, asWalk);
        if (walk.editCount() < EDITS_WORTH_A_TASK && paths.isEmpty()) {
            addJobs(new PathLine(opening, asWalk, new StepRanges(walk)));
        } else {
            paths.add(
                    (long) BYTES_PER_TAKEN_EDIT * walk.editCount(),
                    () -> new PathLine(opening, asWalk, new StepRanges(walk)),
                    this::addJobs);
        }
    }

    private void addJobs(PathLine line) {
        StepRanges ranges = line.steps();
        int perJob = Math.max(1, targetBytes / BYTES_PER_STEP);
        int range = 0;
        long skipped = 0;
        while (range < ranges.count()) {
            int firstRange = range;
            long firstSkipped = skipped;
            int count = 0;
            while (range < ranges.count() && count < perJob) {
                long left = ranges.to(range) - ranges.from(range) - skipped;
                int taken = (int) Math.min(left, perJob - count);
                count += taken;
                skipped = taken == left ? 0 : skipped + taken;
                range += taken == left ? 1 : 0;
            }
            add(stepJob(line, firstRange, firstSkipped, count, range == ranges.count()), (long) count * BYTES_PER_STEP);
        }
    }

    private TextJob stepJob(PathLine line, int range, long skipped, int count, boolean endsLine) {
        long layoutFirstId = firstId;
        return out -> {
            boolean startsLine = range == 0 && skipped == 0;
            int firstStep = out.append(startsLine ? line.opening() : "").size();
            new StepRenderer(line.steps(), layoutFirstId, line.asWalk(), out).render(range, skipped, count);
            if (startsLine && !line.asWalk()) {
                // The comma before the first step becomes the tab after the name.
                out.bytes()[firstStep] = '\t';
            }
            if (endsLine) {
                out.append(line.asWalk() ? "\n" : "\t*\n");
            }
            return null;
        };
    }

    private static String opening(PathLabel label, Walk walk, boolean asWalk) {
        if (asWalk) {
            return "W\t" + label.sample() + "\t" + label.haplotype() + "\t" + label.contig() + "\t"
                    + label.sequenceStart() + "\t" + (label.sequenceStart() + walk.bases()) + "\t";
        }
        return "P\t" + label.name();
    }

    private void add(TextJob job, long estimatedBytes) {
        jobs.add(job, estimatedBytes + BYTES_PER_JOB);
        progress.accept(estimatedBytes);
    }

    @Override
    public void endRegion() {
        paths.drain(this::addJobs);
        if (largeRegion) {
            jobs.flush();
            writer.flush();
        }
    }

    @Override
    public void finish(Warnings warnings) {
        stableNames.finish();
        jobs.flush();
        writer.finish();
    }

    @Override
    public boolean isText() {
        return true;
    }

    @Override
    public long segments() {
        return segments;
    }

    @Override
    public long links() {
        return links.get();
    }

    @Override
    public void close() {
        stableNames.close();
    }
}
