package lcpan.benchmarks.kernels;

import lcpan.dct.internal.parse.Climber;
import lcpan.dct.internal.parse.Detail;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.infra.Blackhole;

/** The four rules over packed DNA: level 1, with no DCT after it. */
public class Rules extends Kernels {
    private final Climber climber = new Climber(1, 1, Detail.ENDS);

    @Benchmark
    public void findCores(Reference reference, Blackhole sink) {
        reference.parse(climber, sink::consume);
    }
}
