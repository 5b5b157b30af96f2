/** LCP beside k-mer sketches, from one pass. Start from {@link Comparison}. */
@NullMarked
package lcpan.dct.internal.analysis.compare;

import org.jspecify.annotations.NullMarked;
