/**
 * Layouts and walks as GFA text, in jobs that any thread can run. Start from {@link GfaWriter}.
 */
@NullMarked
package lcpan.graph.internal.format.gfa.write;

import org.jspecify.annotations.NullMarked;
