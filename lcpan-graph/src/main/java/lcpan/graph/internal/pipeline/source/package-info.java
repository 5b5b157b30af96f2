/** Pairs each region of the reference with its VCF records. Start from {@link lcpan.graph.internal.pipeline.source.Sources}. */
@NullMarked
package lcpan.graph.internal.pipeline.source;

import org.jspecify.annotations.NullMarked;
