package lcpan.graph.testing;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Random;

/** Damage to binary files, with a bias toward the values that break a careless reader of lengths. */
public final class Mutations {
    private static final int[] LENGTHS = {
        0, 1, -1, Integer.MIN_VALUE, Integer.MAX_VALUE, 1 << 30, 900_000_000, 100_000_000, 65_536
    };

    private Mutations() {}

    /** A copy with one change at or after {@code from}: a cut, a flipped bit, a new byte or a new 32-bit length. */
    public static byte[] of(byte[] sound, int from, Random random) {
        byte[] bytes = sound.clone();
        int at = from + random.nextInt(bytes.length - from - Integer.BYTES);
        switch (random.nextInt(5)) {
            case 0 -> bytes = Arrays.copyOf(bytes, at);
            case 1 -> bytes[at] = (byte) (bytes[at] ^ (1 << random.nextInt(8)));
            case 2 -> bytes[at] = (byte) random.nextInt(256);
            default -> bytes = withInt(bytes, at, LENGTHS[random.nextInt(LENGTHS.length)]);
        }
        return bytes;
    }

    public static byte[] withInt(byte[] sound, int at, int value) {
        return ByteBuffer.wrap(sound.clone())
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(at, value)
                .array();
    }
}
