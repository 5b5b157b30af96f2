package lcpan.graph.internal.format.gfa.write;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;
import lcpan.core.internal.io.output.OrderedWriter;
import lcpan.core.internal.io.output.TextJob;
import lcpan.graph.internal.pipeline.haplotype.Walk;
import lcpan.graph.internal.pipeline.layout.Layout;
import lcpan.graph.internal.pipeline.region.Region;
import org.jspecify.annotations.Nullable;

/**
 * Cuts the writing of layouts and walks into jobs. Where the cuts fall depends on the graph alone, so even compressed
 * output has the same bytes on any number of threads.
 */
public final class GfaWriter {
    private static final int BYTES_PER_SEGMENT = 96;
    private static final int BYTES_PER_STEP = 8;
    private static final int BYTES_PER_JOB = 256;

    private final GfaSettings gfaSettings;
    private final JobBatcher jobs;
    private final LongConsumer progress;
    private final int targetBytes;
    private final AtomicLong links = new AtomicLong();
    private long segments;

    /** The id of the current layout's segment 0. */
    private long firstId;

    /** {@code progress} hears the estimated bytes of each job. */
    public GfaWriter(GfaSettings gfaSettings, OrderedWriter writer, LongConsumer progress) {
        this(gfaSettings, writer, progress, TextJob.TARGET_BYTES);
    }

    /** The size of a job changes no text. */
    public GfaWriter(GfaSettings gfaSettings, OrderedWriter writer, LongConsumer progress, int targetBytes) {
        this.gfaSettings = gfaSettings;
        this.jobs = new JobBatcher(writer);
        this.progress = progress;
        this.targetBytes = targetBytes;
    }

    /** About what {@code progress} will hear for a layout with so many paths. */
    public static long estimatedBytes(Layout layout, long paths) {
        return layout.region().length() + layout.segmentCount() * (BYTES_PER_SEGMENT + paths * BYTES_PER_STEP);
    }

    public void writeHeader(boolean withSamples) {
        String sample = gfaSettings.referenceSample();
        boolean anyWalks = gfaSettings.paths() && gfaSettings.walks() && (withSamples || sample != null);
        String header = "H\tVN:Z:" + (anyWalks ? "1.1" : "1.0") + (sample == null ? "" : "\tRS:Z:" + sample) + "\n";
        add(
                out -> {
                    out.append(header);
                    return null;
                },
                header.length());
    }

    /** Writes a layout's segments, its links and the reference's paths. */
    public void writeGraph(Layout layout) {
        firstId = segments + 1;
        segments += layout.segmentCount();
        long bytesEach = estimatedBytes(layout, 0) / Math.max(1, layout.segmentCount());
        long perJob = Math.max(1, targetBytes / Math.max(1, bytesEach));
        for (long from = 0; from < layout.segmentCount(); from += perJob) {
            long to = Math.min(layout.segmentCount(), from + perJob);
            add(segmentJob(layout, firstId, from, to), (to - from) * bytesEach);
        }
        for (int component = 0; gfaSettings.paths() && component < layout.componentCount(); component++) {
            writePath(gfaSettings.referenceSample(), 0, Walk.ofReference(layout, component));
        }
    }

    private TextJob segmentJob(Layout layout, long layoutFirstId, long from, long to) {
        return out -> {
            GfaLines lines = new GfaLines(out, layout.region(), layoutFirstId, gfaSettings.rgfa());
            long reached = new SegmentRenderer(layout, from, to, lines, out).render();
            links.addAndGet(lines.linkCount());
            return reached < to ? segmentJob(layout, layoutFirstId, reached, to) : null;
        };
    }

    /** Writes a walk through the layout that was written last. */
    public void writePath(@Nullable String sample, int haplotype, Walk walk) {
        boolean asWalk = gfaSettings.walks() && sample != null;
        String opening = opening(sample, haplotype, walk, asWalk);
        int perJob = Math.max(1, targetBytes / BYTES_PER_STEP);
        int stepRange = 0;
        long skipped = 0;
        boolean opened = false;
        while (stepRange < walk.stepRangeCount()) {
            int firstRange = stepRange;
            long firstSkipped = skipped;
            int count = 0;
            while (stepRange < walk.stepRangeCount() && count < perJob) {
                long left = walk.to(stepRange) - walk.from(stepRange) - skipped;
                int taken = (int) Math.min(left, perJob - count);
                count += taken;
                skipped = taken == left ? 0 : skipped + taken;
                stepRange += taken == left ? 1 : 0;
            }
            String closing = stepRange < walk.stepRangeCount() ? "" : asWalk ? "\n" : "\t*\n";
            add(
                    stepJob(walk, asWalk, opened ? "" : opening, firstRange, firstSkipped, count, closing),
                    (long) count * BYTES_PER_STEP);
            opened = true;
        }
    }

    private TextJob stepJob(
            Walk walk, boolean asWalk, String opening, int stepRange, long skipped, int count, String closing) {
        long layoutFirstId = firstId;
        return out -> {
            int firstStep = out.append(opening).size();
            new StepRenderer(walk, layoutFirstId, asWalk, out).render(stepRange, skipped, count);
            if (!asWalk && !opening.isEmpty()) {
                // The comma before the first step becomes the tab after the name.
                out.bytes()[firstStep] = '\t';
            }
            out.append(closing);
            return null;
        };
    }

    private static String opening(@Nullable String sample, int haplotype, Walk walk, boolean asWalk) {
        Layout layout = walk.layout();
        Region region = layout.region();
        int start = region.offset() + layout.componentStart(walk.component());
        int end = region.offset() + layout.componentEnd(walk.component());
        if (asWalk) {
            return "W\t" + sample + "\t" + haplotype + "\t" + region.contig() + "\t" + start + "\t"
                    + (start + walk.bases()) + "\t";
        }
        String range = region.isRange() || end - start < region.length() ? ":" + (start + 1) + "-" + end : "";
        return "P\t" + (sample == null ? "" : sample + "#" + haplotype + "#") + region.contig() + range;
    }

    private void add(TextJob job, long estimatedBytes) {
        jobs.add(job, estimatedBytes + BYTES_PER_JOB);
        progress.accept(estimatedBytes);
    }

    /** Hands every job to the writer. */
    public void flush() {
        jobs.flush();
    }

    public long segments() {
        return segments;
    }

    /** Whole once the writer has run every job. */
    public long links() {
        return links.get();
    }
}
