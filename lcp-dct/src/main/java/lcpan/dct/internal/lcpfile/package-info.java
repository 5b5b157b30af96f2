/** The .lcp file, as docs/lcp-format.md defines it. Start from {@link CoreFormat}. */
@NullMarked
package lcpan.dct.internal.lcpfile;

import org.jspecify.annotations.NullMarked;
