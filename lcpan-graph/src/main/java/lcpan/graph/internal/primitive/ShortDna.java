package lcpan.graph.internal.primitive;

import lcpan.core.internal.sequence.DnaLetters;
import lcpan.core.internal.sequence.PackedDna;
import lcpan.core.internal.sequence.PackedDnaBuilder;

/**
 * Up to 28 bases without N in one long: the bases from the top down, as in {@link PackedDna}, and their number in bits
 * 2 to 7. Compared as unsigned numbers, two of them sort as their text does. Bits 0 and 1 are zero, and free for a tag.
 */
public final class ShortDna {
    public static final int LONGEST = 28;

    /** What {@link #of} gives for bases that do not fit. */
    public static final long NONE = -1;

    public static final long EMPTY = 0;

    private ShortDna() {}

    public static long of(byte[] text, int from, int to) {
        if (to - from > LONGEST) {
            return NONE;
        }
        long bases = 0;
        for (int at = to - 1; at >= from; at--) {
            long code = DnaLetters.code(text[at]);
            if (code >= DnaLetters.N) {
                return NONE;
            }
            bases = (bases >>> 2) | (code << 62);
        }
        return withLength(bases, to - from);
    }

    public static long of(PackedDna dna, int from, int to) {
        return to - from > LONGEST || dna.runEnd(from) < to ? NONE : withLength(dna.window(from), to - from);
    }

    /** The first {@code length} of the bases in a word. */
    public static long withLength(long bases, int length) {
        return (bases & ~(-1L >>> (2 * length))) | ((long) length << 2);
    }

    public static boolean isShort(long word) {
        return (word & 3) == 0;
    }

    public static int length(long word) {
        return (int) (word >>> 2) & 63;
    }

    public static int code(long word, int index) {
        return (int) (word >>> (62 - 2 * index)) & 3;
    }

    /** The bases alone, in the highest bits. */
    public static long bases(long word) {
        return word & ~0xFFL;
    }

    public static PackedDna unpack(long word) {
        PackedDnaBuilder builder = new PackedDnaBuilder();
        builder.append(bases(word), length(word));
        return builder.build();
    }
}
