package lcpan.graph.internal.pipeline.driver;

import org.jspecify.annotations.Nullable;

/**
 * The paths that a build writes beside those of the chosen samples.
 *
 * @param reference whether the reference has paths
 * @param referenceSample the sample that the reference's paths belong to, if any
 */
public record PathSettings(boolean reference, @Nullable String referenceSample) {}
