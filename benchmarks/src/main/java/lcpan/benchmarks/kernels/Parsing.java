package lcpan.benchmarks.kernels;

import lcpan.dct.internal.parse.Climber;
import lcpan.dct.internal.parse.Detail;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.infra.Blackhole;

/** The whole climb from packed DNA to a level. */
public class Parsing extends Kernels {
    @Param({"5", "8"})
    int level;

    private Climber endsOnly;
    private Climber labelling;

    @Setup
    public void makeClimbers() {
        endsOnly = new Climber(level, 1, Detail.ENDS);
        labelling = new Climber(level, 1, Detail.LABELS);
    }

    /** As the graph builder parses. */
    @Benchmark
    public void parse(Reference reference, Blackhole sink) {
        reference.parse(endsOnly, sink::consume);
    }

    /** With the start and label of every core of every level. */
    @Benchmark
    public void labels(Reference reference, Blackhole sink) {
        reference.parse(labelling, sink::consume);
    }
}
