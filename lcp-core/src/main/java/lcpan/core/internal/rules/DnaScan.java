package lcpan.core.internal.rules;

import lcpan.core.internal.sequence.PackedDna;

/** Compares neighbouring bases of packed DNA, 64 at a time, for a {@link CoreFinder}. */
public final class DnaScan {
    private static final long LOW_BITS = 0x5555555555555555L;

    private DnaScan() {}

    /**
     * Feeds [from, to) to a finder that has begun at {@code from}, or stops early once it has {@code enough}.
     *
     * @return whether it reached the end
     */
    public static boolean findCores(PackedDna dna, int from, int to, int enough, CoreFinder finder) {
        for (int position = from; finder.count() < enough; position += Long.SIZE) {
            long front = dna.window(position);
            long back = dna.window(position + PackedDna.BASES_PER_WORD);
            long high = plane(front >>> 1, back >>> 1);
            long low = plane(front, back);
            int pairs = to - 1 - position;
            long following = pairs >= Long.SIZE ? dna.code(position + Long.SIZE) : 0;
            long highDiffers = high ^ ((high >>> 1) | (following >>> 1 << 63));
            long lowDecides = (low ^ ((low >>> 1) | (following << 63))) & ~highDiffers;
            long greater = (highDiffers & high) | (lowDecides & low);
            long less = (highDiffers | lowDecides) & ~greater;
            if (pairs < Long.SIZE) {
                finder.finish(less, greater, Math.max(pairs, 0));
                return true;
            }
            finder.push(less, greater);
        }
        return false;
    }

    /** The low bit of each of 64 bases, the first base in bit 0. */
    private static long plane(long front, long back) {
        // Interleave the two words, pull them apart again as halves of one, and reverse.
        long bits = ((front & LOW_BITS) << 1) | (back & LOW_BITS);
        bits = swap(bits, 0x2222222222222222L, 1);
        bits = swap(bits, 0x0C0C0C0C0C0C0C0CL, 2);
        bits = swap(bits, 0x00F000F000F000F0L, 4);
        bits = swap(bits, 0x0000FF000000FF00L, 8);
        bits = swap(bits, 0x00000000FFFF0000L, 16);
        return Long.reverse(bits);
    }

    /** Exchanges the bits under {@code mask} with those {@code distance} above them. */
    private static long swap(long bits, long mask, int distance) {
        long differing = (bits ^ (bits >>> distance)) & mask;
        return bits ^ differing ^ (differing << distance);
    }
}
