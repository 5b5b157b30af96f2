/** The picture of a parse's levels. Start from {@link LevelPlot}. */
@NullMarked
package lcpan.dct.internal.analysis.plot;

import org.jspecify.annotations.NullMarked;
