package lcpan.dct.internal.analysis.count;

/**
 * A small cache that drops values seen a short while ago, before they reach the costlier exact count. At the low levels
 * a few labels make up most cores, so it drops nearly all. At the high levels labels rarely repeat, so it turns itself
 * off, and only tries again now and then.
 */
final class RepeatFilter implements DistinctCounter.Inlet {
    private static final int SLOT_BITS = 15;

    /** If the filter drops less than a quarter of this many values, it is turned off for a while. */
    private static final int TRIAL = 1 << 16;

    private static final int PASSED_AFTER_A_BAD_TRIAL = 32 * TRIAL;

    private final DistinctCounter.Inlet inlet;

    /** The last value seen in each slot. */
    private final long[] recent = new long[1 << SLOT_BITS];

    private long[] unseen = {};
    private int tried;
    private int stopped;
    private int leftToPass;

    RepeatFilter(DistinctCounter.Inlet inlet) {
        this.inlet = inlet;
        // An empty slot holds 0, and the value 0 hashes to slot 0, so it would pass for a repeat the first time. That
        // slot therefore starts with 1, which hashes to another slot and so can never be looked up here.
        recent[0] = 1;
    }

    @Override
    public void add(long[] values, int count) {
        if (leftToPass > 0) {
            leftToPass -= count;
            inlet.add(values, count);
            return;
        }
        if (unseen.length < count) {
            unseen = new long[count + count / 4];
        }
        // Looking up and filtering are separate loops, so that the processor can overlap the look-ups' cache misses.
        exchangeWithRecent(values, count);
        int kept = keepChanged(values, count);
        inlet.add(unseen, kept);
        tried += count;
        stopped += count - kept;
        if (tried >= TRIAL) {
            leftToPass = stopped < tried / 4 ? PASSED_AFTER_A_BAD_TRIAL : 0;
            tried = 0;
            stopped = 0;
        }
    }

    /** Puts each value in its slot, and what was there in {@link #unseen}. */
    private void exchangeWithRecent(long[] values, int count) {
        for (int i = 0; i < count; i++) {
            long value = values[i];
            int slot = (int) ((value * 0x9E3779B97F4A7C15L) >>> -SLOT_BITS);
            unseen[i] = recent[slot];
            recent[slot] = value;
        }
    }

    /** Replaces {@link #unseen} with the values that differ from what was in their slots, and returns their number. */
    private int keepChanged(long[] values, int count) {
        int kept = 0;
        for (int i = 0; i < count; i++) {
            long value = values[i];
            long difference = unseen[i] ^ value;
            unseen[kept] = value;
            kept += (int) ((difference | -difference) >>> 63);
        }
        return kept;
    }

    @Override
    public void flush() {
        inlet.flush();
    }
}
