package lcpan.benchmarks.compare;

import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * What a run cost, and what it made.
 *
 * @param wallSeconds from the start of the process to its end
 * @param cpuSeconds user and system time, of child processes too
 * @param peakBytes the most that any one of its processes had resident
 * @param graphBytes the size of its output
 */
public record Measurement(double wallSeconds, double cpuSeconds, long peakBytes, long graphBytes) {
    /** The median of each measure on its own. */
    static Measurement median(List<Measurement> runs) {
        return new Measurement(
                median(runs, Measurement::wallSeconds),
                median(runs, Measurement::cpuSeconds),
                Math.round(median(runs, Measurement::peakBytes)),
                Math.round(median(runs, Measurement::graphBytes)));
    }

    private static double median(List<Measurement> runs, ToDoubleFunction<Measurement> measure) {
        double[] sorted = runs.stream().mapToDouble(measure).sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }
}
