/** Writes SVG pictures. Start from {@link Svg}. */
@NullMarked
package lcpan.core.internal.io.svg;

import org.jspecify.annotations.NullMarked;
