/** The chosen samples and their GT calls. Start from {@link Genotypes}. */
@NullMarked
package lcpan.graph.internal.variants.genotypes;

import org.jspecify.annotations.NullMarked;
