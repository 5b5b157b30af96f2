package lcpan.graph.internal.format.output;

import lcpan.graph.internal.settings.Settings;
import org.jspecify.annotations.Nullable;

/**
 * The paths that a build writes.
 *
 * @param reference whether the reference has paths
 * @param referenceSample the sample that the reference's paths belong to, if any
 * @param samples whether the samples that are read have paths; if not, they only guide the cover
 * @param cover the number of made-up haplotypes
 * @param giraffePreset whether a GBZ names its cover so that vg knows the paths are made up
 */
public record PathSettings(
        boolean reference, @Nullable String referenceSample, boolean samples, int cover, boolean giraffePreset) {
    private static final int DEFAULT_GBZ_COVER = 64;

    public static PathSettings of(Settings settings) {
        return new PathSettings(
                !settings.get(Settings.OMIT_PATHS),
                settings.get(Settings.REFERENCE_SAMPLE).orElse(null),
                !settings.get(Settings.OMIT_SAMPLE_PATHS),
                settings.get(Settings.COVER).orElse(settings.get(Settings.GBZ) ? DEFAULT_GBZ_COVER : 0),
                settings.get(Settings.GIRAFFE_PRESET));
    }
}
