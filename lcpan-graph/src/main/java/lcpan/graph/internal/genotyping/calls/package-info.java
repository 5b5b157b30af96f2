/** From one sample's evidence to a genotype for each record. Start from {@link SampleCalls}. */
@NullMarked
package lcpan.graph.internal.genotyping.calls;

import org.jspecify.annotations.NullMarked;
