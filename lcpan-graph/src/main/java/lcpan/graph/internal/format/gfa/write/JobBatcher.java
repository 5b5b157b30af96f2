package lcpan.graph.internal.format.gfa.write;

import java.util.ArrayList;
import java.util.List;
import lcpan.core.internal.io.output.OrderedWriter;
import lcpan.core.internal.io.output.TextJob;

/** Joins small jobs into ones that are worth a task, so that 200,000 scaffolds cost no more than one chromosome. */
final class JobBatcher {
    private final OrderedWriter writer;
    private List<TextJob> jobs = new ArrayList<>();
    private long bytes;

    JobBatcher(OrderedWriter writer) {
        this.writer = writer;
    }

    void add(TextJob job, long estimatedBytes) {
        jobs.add(job);
        bytes += estimatedBytes;
        if (bytes >= TextJob.TARGET_BYTES / 2) {
            flush();
        }
    }

    void flush() {
        if (!jobs.isEmpty()) {
            writer.submit(inTurn(jobs));
            jobs = new ArrayList<>();
            bytes = 0;
        }
    }

    private static TextJob inTurn(List<TextJob> jobs) {
        return out -> {
            for (int i = 0; i < jobs.size(); i++) {
                TextJob rest = jobs.get(i).render(out);
                if (rest != null) {
                    jobs.set(i, rest);
                    return inTurn(jobs.subList(i, jobs.size()));
                }
            }
            return null;
        };
    }
}
