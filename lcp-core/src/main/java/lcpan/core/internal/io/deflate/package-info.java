/** Deflate, the compression inside BGZF: the general codec that is installed, and a fast encoder for GFA. */
@NullMarked
package lcpan.core.internal.io.deflate;

import org.jspecify.annotations.NullMarked;
