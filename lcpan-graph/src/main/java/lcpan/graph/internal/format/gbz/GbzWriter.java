package lcpan.graph.internal.format.gbz;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import lcpan.core.LcpException;
import lcpan.core.internal.concurrent.TaskQueue;
import lcpan.core.internal.concurrent.Workers;
import lcpan.core.internal.io.output.Output;
import lcpan.core.internal.io.text.Message;
import lcpan.core.internal.io.text.MessageText;
import lcpan.core.internal.io.text.Warnings;
import lcpan.graph.internal.format.output.GraphWriter;
import lcpan.graph.internal.format.output.PathLabel;
import lcpan.graph.internal.format.output.PathLabels;
import lcpan.graph.internal.format.output.PathSettings;
import lcpan.graph.internal.pipeline.cover.Cover;
import lcpan.graph.internal.pipeline.haplotype.Walk;
import lcpan.graph.internal.pipeline.layout.Layout;
import lcpan.graph.internal.settings.Settings;
import lcpan.graph.internal.variants.spill.SpillStore;
import org.jspecify.annotations.Nullable;

/**
 * Writes GBZ. A region's paths are collected as a matrix of bits, and its two {@link Sweep}s run while the next region
 * is read. Small regions are grouped into one task, and each large one keeps two threads busy. The layouts must have
 * their inversions spelled out.
 */
public final class GbzWriter implements GraphWriter {
    /** The longest node that vg's minimizer index takes. */
    public static final int LONGEST_SEGMENT = 1024;

    /** vg takes paths for real haplotypes unless a sample's name starts with {@code path_cover_}. */
    private static final String PRESET_COVER_SAMPLE = "path_cover_lcpan";

    private static final int MOST_SEGMENTS_IN_A_REGION = Integer.MAX_VALUE - 1024;
    private static final int SEGMENTS_PER_GROUP = 1 << 15;

    /** Roughly the memory that a segment takes while its region is in work. */
    private static final int BYTES_PER_SEGMENT = 48;

    /** A region with more segments is a task of its own, and its blocks go to the file one by one. */
    private static final int LARGE_REGION = 1 << 21;

    private record Finished(IndexedRegion region, List<IndexedRegion.Block> blocks) {}

    private final Output output;
    private final PathSettings pathSettings;
    private final String coverSample;
    private final Workers workers;
    private final SpillStore store;
    private final GbzFile file;
    private final TaskQueue<List<Finished>> groups;
    private final TaskQueue<IndexedRegion> largeRegions;
    private int largeRegionsInWork;
    private long largeSegmentsInWork;
    private List<RegionPaths> group = new ArrayList<>();
    private long groupSegments;
    private @Nullable RegionPaths current;
    private long nextId = 1;

    /** The records and labels wait in {@code store}, which is closed with this. */
    public GbzWriter(Output output, PathSettings pathSettings, SpillStore store, Workers workers) {
        this.output = output;
        this.pathSettings = pathSettings;
        coverSample = pathSettings.giraffePreset() ? PRESET_COVER_SAMPLE : Cover.SAMPLE;
        this.workers = workers;
        this.store = store;
        file = new GbzFile(store, pathSettings.referenceSample());
        groups = new TaskQueue<>(workers);
        largeRegions = new TaskQueue<>(workers);
    }

    @Override
    public void writeGraph(Layout layout) {
        if (layout.segmentCount() > MOST_SEGMENTS_IN_A_REGION) {
            throw Message.of(
                            MessageText.quoted(layout.region().contig())
                                    + " has more than 2^31 segments, which is too many for GBZ. Split it with ",
                            Settings.REGIONS,
                            ".")
                    .asBadInput();
        }
        current = new RegionPaths(layout, nextId);
        nextId += layout.segmentCount();
    }

    @Override
    public void writePath(PathLabel label, Walk walk) {
        if (pathSettings.cover() > 0 && coverSample.equals(label.sample())) {
            throw new LcpException(
                    "the cover's paths have the sample name '" + coverSample + "'. Rename the other sample.");
        }
        Objects.requireNonNull(current).addFull(walk);
        file.metadata.add(label, false);
    }

    /** The cover's matrix is used as it is. A walk is made only where a label needs a path's length. */
    @Override
    public void writeCover(Cover cover, PathLabels labels) {
        RegionPaths paths = Objects.requireNonNull(current);
        Layout layout = paths.layout;
        int firstColumn = paths.carriers.adopt(cover.carriers());
        for (int column = 0; column < cover.haplotypes(); column++) {
            for (int component = 0; component < layout.componentCount(); component++) {

                Walk whole = new Walk(layout, component);
                Walk walk = PathLabels.isRange(whole) ? cover.carriers().walk(column, layout, component) : whole;
                paths.addColumn(firstColumn + column, component);
                file.metadata.add(labels.of(coverSample, column + 1, walk), false);
            }
        }
        for (Cover.ShortPath path : cover.shortPaths()) {
            paths.addShort(path.walk());
            file.metadata.add(labels.of(coverSample, path.haplotype(), path.walk()), true);
        }
    }

    @Override
    public void endRegion() {
        RegionPaths paths = Objects.requireNonNull(current);
        current = null;
        if (paths.layout.segmentCount() >= LARGE_REGION) {
            drainGroups();
            submitLarge(paths);
        } else if (paths.count() > 0) {
            drainLargeRegions();
            group.add(paths);
            groupSegments += paths.layout.segmentCount() + paths.count();
            if (groupSegments >= SEGMENTS_PER_GROUP) {
                submitGroup();
            }
        }
    }

    /** The next region is read only once two threads and enough of the heap are free for it. */
    private void submitLarge(RegionPaths paths) {
        largeRegions.add(0, () -> new IndexedRegion(paths, workers));
        largeRegionsInWork++;
        largeSegmentsInWork += paths.layout.segmentCount();
        while (!largeRegions.isEmpty()
                && (2 * (largeRegionsInWork + 1) > workers.threads()
                        || BYTES_PER_SEGMENT * largeSegmentsInWork
                                > Runtime.getRuntime().maxMemory() / 8)) {
            addLargeToFile(largeRegions.take());
        }
    }

    private void drainLargeRegions() {
        largeRegions.drain(this::addLargeToFile);
    }

    private void addLargeToFile(IndexedRegion region) {
        largeRegionsInWork--;
        largeSegmentsInWork -= region.counts.visits.length;
        file.add(region);
        TaskQueue<IndexedRegion.Block> blocks = new TaskQueue<>(workers);
        for (int next = region.firstBlock(); next <= region.lastBlock(); next++) {
            int block = next;
            blocks.add(
                    (long) BYTES_PER_SEGMENT * StrandRecords.SEGMENTS_PER_BLOCK, () -> region.block(block), file::add);
        }
        blocks.drain(file::add);
    }

    private void submitGroup() {
        List<RegionPaths> full = group;
        group = new ArrayList<>();
        groups.add(
                BYTES_PER_SEGMENT * groupSegments,
                () -> full.stream().map(this::index).toList(),
                this::addToFile);
        groupSegments = 0;
    }

    private Finished index(RegionPaths paths) {
        IndexedRegion region =
                new IndexedRegion(paths, paths.layout.segmentCount() < SEGMENTS_PER_GROUP ? Workers.NONE : workers);
        return new Finished(
                region,
                IntStream.rangeClosed(region.firstBlock(), region.lastBlock())
                        .mapToObj(region::block)
                        .toList());
    }

    private void addToFile(List<Finished> regions) {
        for (Finished finished : regions) {
            file.add(finished.region());
            finished.blocks().forEach(file::add);
        }
    }

    private void drainGroups() {
        submitGroup();
        groups.drain(this::addToFile);
    }

    @Override
    public void finish(Warnings warnings) {
        drainLargeRegions();
        drainGroups();
        if (file.segments == 0) {
            throw new LcpException(
                    "the graph has no segment, and a GBZ cannot be empty. Check that the reference is not all N.");
        }
        if (file.editsOnNoPath > 0) {
            warnings.warn(Message.of(
                    "the GBZ lacks " + MessageText.count(file.editsOnNoPath, "edit") + " that no path takes. ",
                    Settings.COVER,
                    " above 0 puts every edit on a path."));
        }
        String contig = file.metadata.contigInRanges();
        if (contig != null && pathSettings.giraffePreset()) {
            warnings.warn(Message.of(
                    "the reference has several paths on " + MessageText.quoted(contig)
                            + ", but vg expects just one unless they belong to a sample. Name one with ",
                    Settings.REFERENCE_SAMPLE,
                    "."));
        }
        file.writeTo(output);
    }

    /** Only the segments on a path count. */
    @Override
    public long segments() {
        return file.segments;
    }

    @Override
    public long links() {
        return file.links;
    }

    @Override
    public void close() {
        store.close();
    }
}
