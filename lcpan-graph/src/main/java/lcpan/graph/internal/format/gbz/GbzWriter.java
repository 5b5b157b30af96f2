package lcpan.graph.internal.format.gbz;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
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
 * Writes GBZ. A region's paths are collected as a matrix of bits. The region is then split into {@link Stretch}es,
 * which are swept on all threads while the next region is read. Small regions share a task. The layouts must have their
 * inversions spelled out.
 */
public final class GbzWriter implements GraphWriter {
    /** The longest node that vg's minimizer index takes. */
    public static final int LONGEST_SEGMENT = 1024;

    /** vg takes paths for real haplotypes unless a sample's name starts with {@code path_cover_}. */
    private static final String PRESET_COVER_SAMPLE = "path_cover_lcpan";

    /** Readers keep a node, which is twice an id plus its strand, and the number of nodes in 32 bits. */
    static final long LAST_ID = (1L << 31) - 2;

    private static final int SEGMENTS_PER_TASK = 1 << 15;

    /** Roughly the memory that a segment takes while its stretch is in work. */
    private static final int BYTES_PER_SEGMENT = 64;

    private final Output output;
    private final PathSettings pathSettings;
    private final String coverSample;
    private final Workers workers;
    private final SpillStore store;
    private final GbzFile file;
    private final int segmentsPerTask;
    private final TaskQueue<PartWriter.Written> tasks;

    /** The stretches of the next task. They wait for one more, so that the file's last task is known as that. */
    private List<Stretch> waiting = new ArrayList<>();

    private long waitingWork;
    private boolean beforeFirstTask = true;
    private @Nullable RegionPaths current;
    private long nextId;

    /** The records and labels wait in {@code store}, which is closed with this. */
    public GbzWriter(Output output, PathSettings pathSettings, SpillStore store, Workers workers) {
        this(output, pathSettings, store, workers, SEGMENTS_PER_TASK, 1);
    }

    /** Tests choose small tasks, since their size must not change the result, and ids near the last. */
    GbzWriter(
            Output output,
            PathSettings pathSettings,
            SpillStore store,
            Workers workers,
            int segmentsPerTask,
            long firstId) {
        this.output = output;
        this.pathSettings = pathSettings;
        coverSample = pathSettings.giraffePreset() ? PRESET_COVER_SAMPLE : Cover.SAMPLE;
        this.workers = workers;
        this.store = store;
        this.segmentsPerTask = segmentsPerTask;
        nextId = firstId;
        file = new GbzFile(pathSettings.referenceSample());
        tasks = new TaskQueue<>(workers);
    }

    @Override
    public void writeGraph(Layout layout) {
        if (nextId + layout.segmentCount() - 1 > LAST_ID) {
            throw Message.of(
                            "with " + MessageText.quoted(layout.region().contig()) + " the graph has more than "
                                    + MessageText.count(LAST_ID)
                                    + " segments, and readers of GBZ cannot number more. Thin out the variants, raise ",
                            Settings.LEVEL,
                            " and ",
                            Settings.MAX_SEGMENT_LENGTH,
                            ", or build a part with ",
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
        if (paths.count() == 0) {
            return;
        }
        paths.firstNodes = new long[2 * paths.count()];
        file.addFirstNodes(paths.firstNodes);
        for (Stretch stretch : RegionSplitter.split(paths, segmentsPerTask, workers)) {
            if (waitingWork >= segmentsPerTask) {
                submit(false);
            }
            waiting.add(stretch);
            waitingWork += stretch.segments + stretch.starts(false).inside.size();
        }
    }

    private void submit(boolean endsFile) {
        List<Stretch> stretches = waiting;
        boolean startsFile = beforeFirstTask;
        tasks.add(BYTES_PER_SEGMENT * waitingWork, () -> sweep(stretches, startsFile, endsFile), file::add);
        waiting = new ArrayList<>();
        waitingWork = 0;
        beforeFirstTask = false;
    }

    private PartWriter.Written sweep(List<Stretch> stretches, boolean startsFile, boolean endsFile) {
        PartWriter writer = new PartWriter(store, workers);
        for (int i = 0; i < stretches.size(); i++) {
            writer.add(stretches.get(i), startsFile && i == 0, endsFile && i == stretches.size() - 1);
        }
        return writer.finish();
    }

    @Override
    public void finish(Warnings warnings) {
        if (waiting.isEmpty()) {
            throw new LcpException(
                    "the graph has no segment, and a GBZ cannot be empty. Check that the reference is not all N.");
        }
        submit(true);
        tasks.drain(file::add);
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
        file.writeTo(output, workers);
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
