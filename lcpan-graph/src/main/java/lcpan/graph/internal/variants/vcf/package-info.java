/** The text of a VCF: its header, and the columns of one record. Start from {@link lcpan.graph.internal.variants.vcf.VcfLine}. */
@NullMarked
package lcpan.graph.internal.variants.vcf;

import org.jspecify.annotations.NullMarked;
