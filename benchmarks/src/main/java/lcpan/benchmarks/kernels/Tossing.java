package lcpan.benchmarks.kernels;

import java.util.stream.LongStream;
import lcpan.dct.internal.parse.Climber;
import lcpan.dct.internal.parse.Dct;
import lcpan.dct.internal.parse.Detail;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/** The DCT codes of the level-1 cores, from their tails. */
public class Tossing extends Kernels {
    private long[] tails;

    @Setup
    public void findTails(Reference reference) {
        LongStream.Builder foundTails = LongStream.builder();

        reference.parse(new Climber(1, 1, Detail.ENDS), cores -> {
            for (int i = 0; i < cores.count(); i++) {
                foundTails.add(cores.tail(i));
            }
        });
        tails = foundTails.build().toArray();
    }

    @Benchmark
    public long dct() {
        long sum = 0;
        for (int i = 1; i < tails.length; i++) {
            sum += Dct.ofTails(tails[i - 1], tails[i]);
        }
        return sum;
    }
}
