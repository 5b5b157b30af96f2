/** The deflate codec behind BGZF, which a module above may replace with a faster one. */
@NullMarked
package lcpan.core.internal.io.deflate;

import org.jspecify.annotations.NullMarked;
