/** Statistics of each LCP level, from one pass. Start from {@link LevelCensus}. */
@NullMarked
package lcpan.dct.internal.analysis.levels;

import org.jspecify.annotations.NullMarked;
