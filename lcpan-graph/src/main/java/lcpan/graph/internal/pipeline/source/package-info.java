/** Pairs each region of the reference with its VCF records. Start from {@link Sources}. */
@NullMarked
package lcpan.graph.internal.pipeline.source;

import org.jspecify.annotations.NullMarked;
