package lcpan.benchmarks.compare;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongFunction;

/** Runs two contenders in turn, so that a busy spell on the machine slows both. */
public final class Comparison {
    private final Path scratch;
    private final int warmUps;
    private final int runs;
    private final Consumer<String> progress;

    public Comparison(Path scratch, int warmUps, int runs, Consumer<String> progress) {
        this.scratch = scratch;
        this.warmUps = warmUps;
        this.runs = runs;
        this.progress = progress;
    }

    /** Returns the report. The rival may depend on the size of our graph, as the I/O floor does. */
    public String run(Contender ours, LongFunction<Contender> rivalForGraphBytes) {
        List<Measurement> ourRuns = new ArrayList<>();
        List<Measurement> rivalRuns = new ArrayList<>();
        String rivalName = "";
        try (Stopwatch stopwatch = Stopwatch.in(scratch)) {
            for (int round = -warmUps; round < runs; round++) {
                String label = round < 0 ? "warm-up" : "run " + (round + 1) + " of " + runs;
                Measurement ourRun = measure(stopwatch, ours, label);
                Contender rival = rivalForGraphBytes.apply(ourRun.graphBytes());
                Measurement rivalRun = measure(stopwatch, rival, label);
                rivalName = rival.name();
                if (round >= 0) {
                    ourRuns.add(ourRun);
                    rivalRuns.add(rivalRun);
                }
            }
        }
        return Report.of(ourRuns, rivalName, rivalRuns);
    }

    private Measurement measure(Stopwatch stopwatch, Contender contender, String label) {
        Measurement run = stopwatch.measure(contender);
        progress.accept(Report.progress(label + ", " + contender.name(), run));
        return run;
    }
}
