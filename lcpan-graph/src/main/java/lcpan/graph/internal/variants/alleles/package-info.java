/** What each ALT allele means. Start from {@link lcpan.graph.internal.variants.alleles.AlleleParser}. */
@NullMarked
package lcpan.graph.internal.variants.alleles;

import org.jspecify.annotations.NullMarked;
