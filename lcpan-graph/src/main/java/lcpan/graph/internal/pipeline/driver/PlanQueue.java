package lcpan.graph.internal.pipeline.driver;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import lcpan.core.internal.concurrent.TaskQueue;
import lcpan.core.internal.concurrent.Workers;
import lcpan.graph.internal.pipeline.layout.Planner;
import lcpan.graph.internal.pipeline.region.Region;
import lcpan.graph.internal.variants.records.RecordBatch;

/**
 * Plans regions so that every thread has work, and hands the plans on in order. A large region is planned by all
 * threads together. Small ones are grouped, and each group is planned by one.
 *
 * <p>Some steps of a plan run on one thread. Where many threads would stand idle for those, and the heap has room, the
 * next large regions are planned while one is written.
 */
public final class PlanQueue {
    private static final long GROUP_WORK = 1 << 19;
    private static final long LARGE_WORK = 1 << 21;

    /** Work is counted in bases. Each region adds a fixed cost, and so does each stored byte of its records. */
    private static final int WORK_PER_REGION = 1 << 10;

    private static final int WORK_PER_RECORD_BYTE = 4;

    private static final int THREADS_PER_PLAN_AHEAD = 8;
    private static final int MOST_PLANS_AHEAD = 3;

    private record Waiting(Region region, List<RecordBatch> batches) {}

    private final Planner planner;
    private final Workers workers;
    private final Consumer<Planner.Plan> consumer;
    private final TaskQueue<List<Planner.Plan>> groups;
    private final TaskQueue<Planner.Plan> largeRegions;

    /** The work of each region in {@link #largeRegions}, which is also about the bytes that it takes. */
    private final ArrayDeque<Long> largeWork = new ArrayDeque<>();

    private List<Waiting> group = new ArrayList<>();
    private long groupWork;

    public PlanQueue(Planner planner, Workers workers, Consumer<Planner.Plan> consumer) {
        this.planner = planner;
        this.workers = workers;
        this.consumer = consumer;
        this.groups = new TaskQueue<>(workers);
        this.largeRegions = new TaskQueue<>(workers);
    }

    public void add(Region region, List<RecordBatch> batches) {
        long work = (long) region.length() + WORK_PER_REGION;
        for (RecordBatch batch : batches) {
            work += (long) WORK_PER_RECORD_BYTE * batch.sizes().bytes();
        }
        if (work >= LARGE_WORK) {
            drainGroups();
            addLarge(region, batches, work);
            return;
        }
        drainLargeRegions();
        group.add(new Waiting(region, batches));
        groupWork += work;
        if (groupWork >= GROUP_WORK) {
            submitGroup();
        }
    }

    private void addLarge(Region region, List<RecordBatch> batches, long work) {
        Supplier<Planner.Plan> planning = () -> {
            Planner.Plan plan = planner.plan(region, batches, workers);
            // The callers still hold the list, and the records need no memory while the region is written.
            batches.clear();
            return plan;
        };
        int ahead = Math.min(MOST_PLANS_AHEAD, workers.threads() / THREADS_PER_PLAN_AHEAD);
        if (ahead == 0) {
            consumer.accept(planning.get());
            return;
        }
        largeRegions.add(0, planning);
        largeWork.add(work);
        while (largeWork.size() > ahead || !leavesRoomInHeap()) {
            handOnLarge();
        }
    }

    private boolean leavesRoomInHeap() {
        return largeWork.stream().mapToLong(work -> work).sum()
                <= Runtime.getRuntime().maxMemory() / 8;
    }

    private void handOnLarge() {
        largeWork.remove();
        consumer.accept(largeRegions.take());
    }

    public void drain() {
        drainLargeRegions();
        drainGroups();
    }

    private void drainLargeRegions() {
        while (!largeRegions.isEmpty()) {
            handOnLarge();
        }
    }

    private void drainGroups() {
        submitGroup();
        groups.drain(this::handOn);
    }

    private void submitGroup() {
        List<Waiting> full = group;
        if (!full.isEmpty()) {
            groups.add(groupWork, () -> planAll(full), this::handOn);
            group = new ArrayList<>();
            groupWork = 0;
        }
    }

    private List<Planner.Plan> planAll(List<Waiting> regions) {
        List<Planner.Plan> plans = new ArrayList<>();
        for (Waiting waiting : regions) {
            plans.add(planner.plan(waiting.region(), waiting.batches(), Workers.NONE));
        }
        return plans;
    }

    private void handOn(List<Planner.Plan> plans) {
        plans.forEach(consumer);
    }
}
