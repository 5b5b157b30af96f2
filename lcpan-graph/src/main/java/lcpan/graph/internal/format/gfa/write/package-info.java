/**
 * Layouts and walks as GFA text, in jobs that any thread can run. Start from {@link lcpan.graph.internal.format.gfa.write.GfaWriter}.
 */
@NullMarked
package lcpan.graph.internal.format.gfa.write;

import org.jspecify.annotations.NullMarked;
