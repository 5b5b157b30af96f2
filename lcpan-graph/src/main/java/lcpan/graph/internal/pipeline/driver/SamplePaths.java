package lcpan.graph.internal.pipeline.driver;

import java.util.ArrayList;
import java.util.List;
import lcpan.core.internal.concurrent.TaskQueue;
import lcpan.core.internal.concurrent.Workers;
import lcpan.graph.internal.pipeline.haplotype.CallTally;
import lcpan.graph.internal.pipeline.haplotype.SampleWalks;
import lcpan.graph.internal.pipeline.haplotype.Walk;
import lcpan.graph.internal.pipeline.layout.Planner;

/** Works out the samples' walks on all threads, a few samples at a time, and has them written in order. */
final class SamplePaths {
    private static final int EDITS_PER_TASK = 1 << 17;
    private static final int EDITS_PER_SAMPLE = 16;

    /** Takes each path, on the calling thread. */
    interface PathWriter {
        void writePath(String sample, int haplotype, Walk walk);
    }

    private record Walked(int firstSample, List<List<SampleWalks.Haplotype>> bySample, CallTally tally) {}

    private final List<String> samples;
    private final PathWriter writer;
    private final TaskQueue<Walked> walking;
    private final CallTally tally;

    SamplePaths(List<String> samples, PathWriter writer, Workers workers, CallTally tally) {
        this.samples = samples;
        this.writer = writer;
        this.walking = new TaskQueue<>(workers);
        this.tally = tally;
    }

    int sampleCount() {
        return samples.size();
    }

    void write(Planner.Plan plan) {
        if (plan.regionEdits().calls().isEmpty()) {
            return;
        }
        int edits = plan.layout().edits().size();
        int perTask = Math.max(1, EDITS_PER_TASK / (edits + EDITS_PER_SAMPLE));
        for (int first = 0; first < samples.size(); first += perTask) {
            int from = first;
            int to = Math.min(samples.size(), first + perTask);
            walking.add((long) Long.BYTES * edits * (to - from), () -> walk(plan, from, to), this::write);
        }
        walking.drain(this::write);
    }

    private Walked walk(Planner.Plan plan, int from, int to) {
        Walked walked = new Walked(from, new ArrayList<>(), new CallTally());
        for (int sample = from; sample < to; sample++) {
            walked.bySample().add(SampleWalks.of(sample, samples.get(sample), plan, walked.tally()));
        }
        return walked;
    }

    private void write(Walked walked) {
        tally.add(walked.tally());
        for (int i = 0; i < walked.bySample().size(); i++) {
            for (SampleWalks.Haplotype haplotype : walked.bySample().get(i)) {
                writer.writePath(samples.get(walked.firstSample() + i), haplotype.number(), haplotype.walk());
            }
        }
    }
}
