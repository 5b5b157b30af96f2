/** Decodes BCF 2.2, as section 6 of the VCF specification defines it, into VCF text. Start from {@link BcfBlocks}. */
@NullMarked
package lcpan.graph.internal.variants.bcf;

import org.jspecify.annotations.NullMarked;
