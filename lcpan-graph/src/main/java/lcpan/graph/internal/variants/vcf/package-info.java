/** The text of a VCF: its header, and the columns of one record. Start from {@link VcfLine}. */
@NullMarked
package lcpan.graph.internal.variants.vcf;

import org.jspecify.annotations.NullMarked;
