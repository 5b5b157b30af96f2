/** The .lcp file, as docs/lcp-format.md defines it. Start from {@link lcpan.dct.internal.lcpfile.CoreFormat}. */
@NullMarked
package lcpan.dct.internal.lcpfile;

import org.jspecify.annotations.NullMarked;
