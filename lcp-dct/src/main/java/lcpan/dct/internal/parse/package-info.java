/** The climb through the LCP levels, in blocks that stay in cache. Start from {@link Climber}. */
@NullMarked
package lcpan.dct.internal.parse;

import org.jspecify.annotations.NullMarked;
