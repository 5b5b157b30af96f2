package lcpan.graph.internal.pipeline.layout;

import java.util.List;
import java.util.function.IntUnaryOperator;
import lcpan.core.internal.concurrent.ObjectPool;
import lcpan.core.internal.concurrent.Workers;
import lcpan.core.internal.sequence.PackedDna;
import lcpan.dct.internal.parse.RunRange;
import lcpan.graph.internal.pipeline.edit.EditRules;
import lcpan.graph.internal.pipeline.edit.Edits;
import lcpan.graph.internal.pipeline.edit.RegionEdits;
import lcpan.graph.internal.pipeline.edit.SpelledInversions;
import lcpan.graph.internal.pipeline.region.Region;
import lcpan.graph.internal.primitive.Bits;
import lcpan.graph.internal.primitive.LongList;
import lcpan.graph.internal.variants.records.RecordBatch;

/** Turns a region and its records into a {@link Layout}. Any number of threads may use one planner at once. */
public final class Planner {
    private static final int DEFAULT_BASES_PER_TASK = 1 << 19;
    private static final int BASES_PER_EDIT = 16;

    /** A region's layout, and what became of its records. */
    public record Plan(Layout layout, RegionEdits regionEdits) {}

    /** Among some edits, the far ones as {@link Layout#farEntry}, and those whose sequences may have to be cut. */
    private record Survey(LongList far, LongList chained) {}

    private final LayoutSettings layoutSettings;
    private final int basesPerTask;
    private final int editsPerTask;
    private final ObjectPool<Cutter> cutters;

    public Planner(LayoutSettings layoutSettings) {
        this(layoutSettings, DEFAULT_BASES_PER_TASK);
    }

    /** Tests choose small tasks, since their size must not change the result. */
    public Planner(LayoutSettings layoutSettings, int basesPerTask) {
        this.layoutSettings = layoutSettings;
        this.basesPerTask = basesPerTask;
        this.editsPerTask = Math.max(1, basesPerTask / BASES_PER_EDIT);
        this.cutters = new ObjectPool<>(() -> new Cutter(layoutSettings));
    }

    public Plan plan(Region region, List<RecordBatch> batches, Workers workers) {
        Bits cuts = backbone(region.bases(), workers);
        EditRules rules = new EditRules(layoutSettings.skipMasked(), layoutSettings.expanded() ? cuts : null);
        RegionEdits regionEdits = RegionEdits.of(region, batches, rules, workers);
        Edits edits = layoutSettings.spellInversions()
                ? SpelledInversions.of(regionEdits.edits(), region.bases())
                : regionEdits.edits();
        if (!layoutSettings.expanded()) {
            workers.forEach(editTasks(edits), task -> cutAtEdits(edits, task, cuts));
        }
        long[] segmentsBefore = new long[edits.size() + 1];
        LongList far = new LongList();
        LongList chained = new LongList();
        for (Survey survey : workers.map(editTasks(edits), task -> survey(edits, task, cuts, segmentsBefore))) {
            far.addAll(survey.far());
            chained.addAll(survey.chained());
        }
        Chains chains = new Chains(chained, cutChains(edits, chained, segmentsBefore, workers));
        PositionIndex[] editsByStart = new PositionIndex[1];
        workers.forEach(4, step -> {
            switch (step) {
                case 0 -> editsByStart[0] = new PositionIndex(edits.size(), edits::start, region.length());
                case 1 -> far.sortDistinct();
                case 2 -> cuts.count();
                default -> accumulate(segmentsBefore);
            }
        });
        Layout layout = new Layout(
                region, componentBounds(region.bases()), cuts, edits, editsByStart[0], segmentsBefore, far, chains);
        workers.forEach(editTasks(edits) + 1, task -> {
            if (task == 0) {
                new Junctions(layout).refuseLongDeletionChains();
            } else {
                layout.markEditSegments((task - 1) * editsPerTask, taskEnd(edits, task - 1));
            }
        });
        return new Plan(layout, regionEdits);
    }

    /** The cuts that the sequence has without any edit. */
    public Bits backbone(PackedDna dna, Workers workers) {
        Bits cuts = new Bits(dna.length());
        cuts.set(dna.length());
        if (!layoutSettings.skipMasked()) {
            cuts.set(0);
        }
        List<RunRange> ranges = cutters.with(cutter -> cutter.split(dna, 0, dna.length(), basesPerTask));
        inBatches(
                ranges.size(),
                i -> ranges.get(i).to() - ranges.get(i).from(),
                workers,
                (cutter, from, to) -> cutter.cutReference(dna, ranges, from, to, cuts));
        return cuts;
    }

    private int editTasks(Edits edits) {
        return (edits.size() + editsPerTask - 1) / editsPerTask;
    }

    private int taskEnd(Edits edits, int task) {
        return Math.min(edits.size(), (task + 1) * editsPerTask);
    }

    private void cutAtEdits(Edits edits, int task, Bits cuts) {
        try (Bits.Marker marker = cuts.new Marker()) {
            for (int edit = task * editsPerTask, end = taskEnd(edits, task); edit < end; edit++) {
                marker.set(edits.start(edit));
                marker.set(edits.end(edit));
            }
        }
    }

    /** Counts one segment for each sequence in a range of edits, and lists the special edits. */
    private Survey survey(Edits edits, int task, Bits cuts, long[] segmentCounts) {
        Cutter cutter = cutters.take();
        LongList far = new LongList();
        for (int edit = task * editsPerTask, end = taskEnd(edits, task); edit < end; edit++) {
            surveyEdit(edits, edit, cuts, segmentCounts, far, cutter.sieve);
        }
        Survey survey = new Survey(far, cutter.sieve.takeCandidates());
        cutters.giveBack(cutter);
        return survey;
    }

    private static void surveyEdit(
            Edits edits, int edit, Bits cuts, long[] segmentCounts, LongList far, ChainSieve sieve) {
        if (edits.hasSequence(edit)) {
            segmentCounts[edit + 1] = 1;
            sieve.add(edits, edit);
        }
        if (Layout.isFar(edits, edit, cuts)) {
            far.add(Layout.farEntry(edits.end(edit), edit));
        }
    }

    private int[][] cutChains(Edits edits, LongList chained, long[] segmentCounts, Workers workers) {
        int[][] segmentEnds = new int[chained.size()][];
        inBatches(chained.size(), i -> edits.sequenceLength((int) chained.get(i)), workers, (cutter, from, to) -> {
            for (int i = from; i < to; i++) {
                int edit = (int) chained.get(i);
                segmentEnds[i] = cutter.segmentEnds(edits.sequence(edit));
                segmentCounts[edit + 1] = segmentEnds[i].length;
            }
        });
        return segmentEnds;
    }

    private interface CutterBatch {
        void run(Cutter cutter, int from, int to);
    }

    /** Shares items out in batches of about equal work. With no items there is still one batch, which is empty. */
    private void inBatches(int items, IntUnaryOperator bases, Workers workers, CutterBatch batch) {
        LongList bounds = new LongList();
        bounds.add(0);
        long inBatch = 0;
        for (int i = 0; i < items - 1; i++) {
            inBatch += bases.applyAsInt(i);
            if (inBatch >= basesPerTask) {
                bounds.add(i + 1);
                inBatch = 0;
            }
        }
        bounds.add(items);
        workers.forEach(bounds.size() - 1, task -> {
            Cutter cutter = cutters.take();
            batch.run(cutter, (int) bounds.get(task), (int) bounds.get(task + 1));
            cutters.giveBack(cutter);
        });
    }

    private static void accumulate(long[] counts) {
        for (int i = 1; i < counts.length; i++) {
            counts[i] += counts[i - 1];
        }
    }

    private LongList componentBounds(PackedDna dna) {
        LongList bounds = new LongList();
        int start = layoutSettings.skipMasked() ? dna.runStart(0) : 0;
        while (start < dna.length()) {
            int end = layoutSettings.skipMasked() ? dna.runEnd(start) : dna.length();
            bounds.add(start);
            bounds.add(end);
            start = dna.runStart(end);
        }
        return bounds;
    }
}
