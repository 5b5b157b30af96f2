package lcpan.benchmarks.kernels;

import lcpan.dct.internal.parse.Climber;
import lcpan.dct.internal.parse.Detail;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.infra.Blackhole;

/** The whole parse, from packed DNA to the cores of a level. */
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

    /** Finds the end of each core, as the graph builder does. */
    @Benchmark
    public void parse(Reference reference, Blackhole sink) {
        reference.parse(endsOnly, cores -> {
            for (int i = 0; cores.level() == level && i < cores.count(); i++) {
                sink.consume(cores.end(i));
            }
        });
    }

    /** Finds the start, end, label and bitstream of each core, which takes the labels of all lower levels. */
    @Benchmark
    public void labels(Reference reference, Blackhole sink) {
        reference.parse(labelling, cores -> {
            for (int i = 0; cores.level() == level && i < cores.count(); i++) {
                sink.consume(cores.start(i) + cores.end(i) + cores.label(i) + cores.tail(i));
            }
        });
    }
}
