/** Sequences in memory. Start from {@link lcpan.core.internal.sequence.PackedDna}. */
@NullMarked
package lcpan.core.internal.sequence;

import org.jspecify.annotations.NullMarked;
