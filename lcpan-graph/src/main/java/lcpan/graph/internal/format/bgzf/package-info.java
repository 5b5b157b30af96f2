/**
 * The parts of BGZF that only graphs need. Start from {@link Libdeflate} for the fast codecs, and from {@link Indexes}
 * and {@link BgzfFile} to read at the places that an index gives.
 */
@NullMarked
package lcpan.graph.internal.format.bgzf;

import org.jspecify.annotations.NullMarked;
