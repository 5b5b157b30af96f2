package lcpan.graph.internal.pipeline.layout;

import lcpan.core.internal.io.text.Message;
import lcpan.core.internal.io.text.MessageText;
import lcpan.core.internal.io.text.Setting;
import lcpan.dct.internal.parse.Climber;
import lcpan.graph.internal.settings.Settings;

/**
 * The options that decide a graph's segments and links.
 *
 * @param level the LCP level at whose cores sequences are cut
 * @param maxSegmentLength a longer range is cut every so many bases
 * @param expanded whether each edit is widened to the backbone's cuts
 * @param skipMasked whether runs of N are left out
 * @param spellInversions whether an inversion gets segments of its own, as GBZ needs
 */
public record LayoutSettings(
        int level, int maxSegmentLength, boolean expanded, boolean skipMasked, boolean spellInversions) {
    /** Longer segments, which tandem repeats have for lack of cores, can double giraffe's time. */
    private static final int GIRAFFE_SEGMENT_LENGTH = 64;

    public LayoutSettings {
        requireInRange(Settings.LEVEL, level, Climber.MAX_LEVEL);
        requireInRange(Settings.MAX_SEGMENT_LENGTH, maxSegmentLength, Integer.MAX_VALUE);
    }

    /** The layout of a GFA. */
    public LayoutSettings(int level, int maxSegmentLength, boolean expanded, boolean skipMasked) {
        this(level, maxSegmentLength, expanded, skipMasked, false);
    }

    public static LayoutSettings of(Settings settings) {
        return new LayoutSettings(
                settings.get(Settings.LEVEL),
                settings.get(Settings.GIRAFFE_PRESET) && !settings.isSet(Settings.MAX_SEGMENT_LENGTH)
                        ? GIRAFFE_SEGMENT_LENGTH
                        : settings.get(Settings.MAX_SEGMENT_LENGTH),
                settings.get(Settings.EXPANDED),
                settings.get(Settings.SKIP_MASKED),
                settings.get(Settings.GBZ));
    }

    private static void requireInRange(Setting<Integer> setting, int value, int most) {
        if (value < 1 || value > most) {
            throw Message.of(setting, " must be from 1 to ", MessageText.count(most), ", not ", value, ".")
                    .asBadSetting();
        }
    }

    /** A sequence without N that is shorter than this is never cut. */
    int shortestCutSequence() {
        // Of any three neighbouring symbols at most two start a core, and the last two start none.
        long cores = 1;
        long symbols = 0;
        for (int k = level; k >= 1; k--) {
            symbols = cores + (cores - 1) / 2 + 2;
            cores = symbols + 1;
        }
        return (int) Math.min(symbols, maxSegmentLength + 1L);
    }
}
