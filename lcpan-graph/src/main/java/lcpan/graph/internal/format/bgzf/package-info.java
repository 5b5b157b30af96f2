/** The native deflate codec that this module hands to lcp-core. */
@NullMarked
package lcpan.graph.internal.format.bgzf;

import org.jspecify.annotations.NullMarked;
