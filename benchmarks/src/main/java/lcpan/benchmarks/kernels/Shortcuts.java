package lcpan.benchmarks.kernels;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lcpan.dct.internal.parse.Climber;
import lcpan.dct.internal.parse.Detail;
import lcpan.dct.internal.parse.Shortcut;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.infra.Blackhole;

/** The parse to level 5 with one special route left out. Its time over that of {@code NONE} is the route's gain. */
public class Shortcuts extends Kernels {
    @Param({"NONE", "DNA_ENDINGS", "CODE_ENDINGS", "TAILS", "DNA_LABELS", "THREE_MEMBERS"})
    String without;

    private Climber labelling;

    @Setup
    public void makeClimber() {
        Set<Shortcut> others = Stream.of(Shortcut.values())
                .filter(shortcut -> !shortcut.name().equals(without))
                .collect(Collectors.toSet());
        labelling = new Climber(5, 1, Detail.LABELS, others);
    }

    @Benchmark
    public void shortcuts(Reference reference, Blackhole sink) {
        reference.parse(labelling, sink::consume);
    }
}
