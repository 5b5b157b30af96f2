package lcpan.benchmarks.compare;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;

/** The table of medians, and of the rival's medians over ours. */
final class Report {
    private static final double MEGABYTE = 1e6;

    private Report() {}

    static String of(List<Measurement> ourRuns, String rivalName, List<Measurement> rivalRuns) {
        Measurement ours = Measurement.median(ourRuns);
        Measurement rival = Measurement.median(rivalRuns);
        return row("median of " + ourRuns.size(), "wall s", "CPU s", "peak MB", "graph MB", "wall range")
                + medians("ours", ours, ourRuns)
                + medians(rivalName, rival, rivalRuns)
                + row(
                        rivalName + " / ours",
                        ratio(rival.wallSeconds(), ours.wallSeconds()),
                        ratio(rival.cpuSeconds(), ours.cpuSeconds()),
                        ratio((double) rival.peakBytes(), (double) ours.peakBytes()),
                        ratio((double) rival.graphBytes(), (double) ours.graphBytes()),
                        "");
    }

    static String progress(String name, Measurement run) {
        return name + ": " + decimal(run.wallSeconds()) + " s, " + decimal(run.cpuSeconds()) + " s of CPU, "
                + megabytes(run.peakBytes()) + " MB";
    }

    private static String medians(String name, Measurement median, List<Measurement> runs) {
        DoubleSummaryStatistics wall =
                runs.stream().mapToDouble(Measurement::wallSeconds).summaryStatistics();
        return row(
                name,
                decimal(median.wallSeconds()),
                decimal(median.cpuSeconds()),
                megabytes(median.peakBytes()),
                megabytes(median.graphBytes()),
                decimal(wall.getMin()) + " to " + decimal(wall.getMax()));
    }

    private static String row(String name, String wall, String cpu, String peak, String graph, String range) {
        return String.format("%-18s%9s%9s%10s%10s  %s", name, wall, cpu, peak, graph, range)
                        .stripTrailing() + "\n";
    }

    /** GNU time gives 0 for less than 10 ms of CPU. */
    private static String ratio(double rival, double ours) {
        return ours == 0 || rival == 0 ? "-" : decimal(rival / ours);
    }

    private static String megabytes(long bytes) {
        return String.format(Locale.ROOT, "%.1f", bytes / MEGABYTE);
    }

    private static String decimal(double value) {
        return String.format(Locale.ROOT, "%.2f", value);
    }
}
