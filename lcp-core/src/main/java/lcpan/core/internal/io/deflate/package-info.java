/** Deflate, the compression inside BGZF: what lcp-core asks of a codec. Start from {@link DeflateCodec}. */
@NullMarked
package lcpan.core.internal.io.deflate;

import org.jspecify.annotations.NullMarked;
