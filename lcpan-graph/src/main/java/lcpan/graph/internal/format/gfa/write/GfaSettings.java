package lcpan.graph.internal.format.gfa.write;

import org.jspecify.annotations.Nullable;

/**
 * How a graph is written.
 *
 * @param rgfa whether segments and links carry rGFA's tags
 * @param paths whether there are any paths
 * @param walks whether a path with a sample is a W line, and not a P line with a PanSN name
 * @param referenceSample the sample that the reference's paths belong to, if any
 */
public record GfaSettings(
        boolean rgfa,
        boolean paths,
        boolean walks,
        @Nullable String referenceSample) {}
