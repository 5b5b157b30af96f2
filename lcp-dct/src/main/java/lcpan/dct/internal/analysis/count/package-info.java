/** Counting at the scale of a genome: distinct values and distributions. Start from {@link Counting}. */
@NullMarked
package lcpan.dct.internal.analysis.count;

import org.jspecify.annotations.NullMarked;
