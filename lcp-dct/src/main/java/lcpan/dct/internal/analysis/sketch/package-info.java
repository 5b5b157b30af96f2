/** The k-mer sketches that LCP is compared with. Start from {@link Picker}. */
@NullMarked
package lcpan.dct.internal.analysis.sketch;

import org.jspecify.annotations.NullMarked;
