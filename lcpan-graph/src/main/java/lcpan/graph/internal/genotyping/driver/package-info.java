/** Runs the genotyping of a cohort from its inputs to its VCF. Start from {@link Genotyping}. */
@NullMarked
package lcpan.graph.internal.genotyping.driver;

import org.jspecify.annotations.NullMarked;
