/** Writes SVG pictures. */
@NullMarked
package lcpan.core.internal.io.svg;

import org.jspecify.annotations.NullMarked;
