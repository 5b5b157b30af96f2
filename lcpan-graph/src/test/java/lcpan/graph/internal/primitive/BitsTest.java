package lcpan.graph.internal.primitive;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BitsTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 31, 32, 33, 63, 64, 65, 128, 1000})
    void itAgreesWithTheJdksBitSet(int last) {
        Random random = new Random(last);
        Bits bits = new Bits(last);
        BitSet twin = new BitSet();
        for (int end : new int[] {0, last}) {
            bits.set(end);
            twin.set(end);
        }
        for (int i = 0; i < 4; i++) {
            int from = random.nextInt(last);
            int to = Math.min(last, from + random.nextInt(i == 0 ? 150 : 4));
            try (Bits.Marker marker = bits.new Marker()) {
                IntStream.range(from, to).forEach(marker::set);
            }
            twin.set(from, to);
        }
        bits.count();
        for (int i = 0; i <= last; i++) {
            assertThat(bits.get(i)).isEqualTo(twin.get(i));
            assertThat(bits.next(i)).isEqualTo(twin.nextSetBit(i));
            assertThat(bits.previous(i)).isEqualTo(twin.previousSetBit(i));
            assertThat(bits.rank(i)).isEqualTo(twin.get(0, i).cardinality());
        }
    }
}
