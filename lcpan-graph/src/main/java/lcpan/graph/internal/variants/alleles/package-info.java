/** What each ALT allele means. Start from {@link AlleleParser}. */
@NullMarked
package lcpan.graph.internal.variants.alleles;

import org.jspecify.annotations.NullMarked;
