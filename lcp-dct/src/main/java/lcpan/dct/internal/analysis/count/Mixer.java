package lcpan.dct.internal.analysis.count;

/** Spreads 64-bit values evenly. */
public final class Mixer {
    private Mixer() {}

    /** The SplitMix64 step. It is one to one, so different values stay different. */
    public static long mix(long value) {
        long bits = value + 0x9E3779B97F4A7C15L;
        bits = (bits ^ (bits >>> 30)) * 0xBF58476D1CE4E5B9L;
        bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
        return bits ^ (bits >>> 31);
    }

    /**
     * A different mix, for the counters. A sketch picks values whose {@link #mix} is small, so that one is not even.
     */
    static long mixForCounting(long value) {
        return mix(value ^ 0x5851F42D4C957F2DL);
    }
}
