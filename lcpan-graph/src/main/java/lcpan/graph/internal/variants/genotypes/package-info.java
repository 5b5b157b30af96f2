/** The chosen samples and their GT calls. Start from {@link lcpan.graph.internal.variants.genotypes.Genotypes}. */
@NullMarked
package lcpan.graph.internal.variants.genotypes;

import org.jspecify.annotations.NullMarked;
