/** Reads any tool's GFA 1.x as a stream. Start from {@link GfaReader}. */
@NullMarked
package lcpan.graph.internal.format.gfa.read;

import org.jspecify.annotations.NullMarked;
