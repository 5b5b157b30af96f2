package lcpan.graph.internal.pipeline.edit;

import lcpan.graph.internal.primitive.Bits;
import org.jspecify.annotations.Nullable;

/**
 * What bends the edits of a region to the graph that is asked for.
 *
 * @param skipMasked whether to skip an edit that does not lie within one run of bases
 * @param widenTo cuts to widen each edit to, for the expanded graph, or null
 */
public record EditRules(boolean skipMasked, @Nullable Bits widenTo) {}
