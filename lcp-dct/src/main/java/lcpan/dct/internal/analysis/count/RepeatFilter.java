package lcpan.dct.internal.analysis.count;

/**
 * Keeps values that it has seen lately away from an inlet. At the low levels a few labels make up most cores, and
 * nearly all stop here. At the high levels few do, so the filter then steps aside and only tries again now and then.
 */
final class RepeatFilter implements DistinctCounter.Inlet {
    private static final int SLOT_BITS = 15;

    /** After so many values the filter is judged. If it stopped less than a quarter, it lets the next ones pass. */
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
        // Zero belongs in slot 0, and was not seen yet. One belongs elsewhere.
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
        // These are two loops, since in one each look-up would wait for the store that the last one decides.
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
