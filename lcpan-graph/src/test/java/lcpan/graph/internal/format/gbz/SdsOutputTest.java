package lcpan.graph.internal.format.gbz;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.BitSet;
import java.util.Random;
import lcpan.core.internal.concurrent.Workers;
import lcpan.core.internal.io.output.Output;
import org.junit.jupiter.api.Test;

class SdsOutputTest {
    @Test
    void piecesOfAnyLengthJoinIntoOneVectorThatIsLongerThanTheBuffer() {
        Random random = new Random(1);
        int width = 29;
        int[][] pieces = new int[40][];
        BitSet expected = new BitSet();
        int count = 0;
        for (int i = 0; i < pieces.length; i++) {
            pieces[i] = random.ints(i % 2 == 0 ? i : 16_000 + i, 0, 1 << width).toArray();
            for (int item : pieces[i]) {
                for (int bit = 0; bit < width; bit++) {
                    expected.set(count * width + bit, (item >>> bit & 1) == 1);
                }
                count++;
            }
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workers workers = new Workers(2)) {
            SdsOutput out = new SdsOutput(Output.to(bytes), workers);
            out.integers(count, width, pieces.length, i -> PackedBits.of(pieces[i], 0, width));
            out.flush();
        }
        ByteBuffer in = ByteBuffer.wrap(bytes.toByteArray()).order(ByteOrder.LITTLE_ENDIAN);
        assertThat(new long[] {in.getLong(), in.getLong(), in.getLong(), in.getLong()})
                .containsExactly(count, width, (long) count * width, in.remaining() / Long.BYTES);
        assertThat(BitSet.valueOf(in).equals(expected)).isTrue();
    }
}
