package lcpan.testing;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import lcpan.core.internal.io.text.ByteList;

/** Input for tests of compression. */
public final class RandomBytes {
    private RandomBytes() {}

    /** Text like GFA, noise, long runs and skewed bytes, whose Huffman codes would be longer than deflate allows. */
    public static byte[] ofAnyKind(Random random) {
        int size = List.of(0, 1, 17, 300, 65_498, 65_499, 200_000).get(random.nextInt(7));
        ByteList text = new ByteList();
        int kind = random.nextInt(5);
        for (int id = random.nextInt(1 << 20); text.size() < size; id++) {
            switch (kind) {
                case 0 ->
                    text.append("S\t" + id + "\t" + RandomDna.uniform(random, random.nextInt(90)) + "\nL\t" + id
                            + "\t+\t" + (id + 1) + "\t+\t0M\n");
                case 1 -> text.append((char) random.nextInt(256));
                case 2 ->
                    text.append(String.valueOf("N\t,".charAt(random.nextInt(3))).repeat(random.nextInt(900)));
                case 3 -> text.append((char) ('A' + Long.numberOfTrailingZeros(random.nextLong())));
                default -> text.append("\t" + RandomDna.uniform(new Random(random.nextInt(150)), 400));
            }
        }
        return Arrays.copyOf(text.bytes(), size);
    }
}
