/**
 * Writes GBZ, the input of vg giraffe, as SERIALIZATION.md of jltsiren/gbwtgraph, jltsiren/gbwt and jltsiren/simple-sds
 * define it. Start from {@link GbzWriter}; {@link Sweep} has the method, and {@link RegionSplitter} shares it out among
 * the threads.
 */
@NullMarked
package lcpan.graph.internal.format.gbz;

import org.jspecify.annotations.NullMarked;
