/** LCP beside k-mer sketches, from one pass. Start from {@link lcpan.dct.internal.analysis.compare.Comparison}. */
@NullMarked
package lcpan.dct.internal.analysis.compare;

import org.jspecify.annotations.NullMarked;
