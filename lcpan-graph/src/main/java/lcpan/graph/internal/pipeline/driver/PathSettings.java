package lcpan.graph.internal.pipeline.driver;

import org.jspecify.annotations.Nullable;

/**
 * The paths that a build writes.
 *
 * @param reference whether the reference has paths
 * @param referenceSample the sample that the reference's paths belong to, if any
 * @param samples whether the samples that are read have paths; if not, they only guide the cover
 * @param cover the number of made-up haplotypes
 */
public record PathSettings(boolean reference, @Nullable String referenceSample, boolean samples, int cover) {
    public PathSettings(boolean reference, @Nullable String referenceSample) {
        this(reference, referenceSample, true, 0);
    }
}
