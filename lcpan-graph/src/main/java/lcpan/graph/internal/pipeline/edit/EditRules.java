package lcpan.graph.internal.pipeline.edit;

import lcpan.graph.internal.primitive.Bits;
import org.jspecify.annotations.Nullable;

/**
 * The settings of the graph that change which edits a region has.
 *
 * @param skipMasked whether to skip an edit that does not lie within one run of bases
 * @param widenTo cuts to widen each edit to, for the expanded graph, or null
 */
public record EditRules(boolean skipMasked, @Nullable Bits widenTo) {}
