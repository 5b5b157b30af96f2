/** Sequences in memory. Start from {@link PackedDna}. */
@NullMarked
package lcpan.core.internal.sequence;

import org.jspecify.annotations.NullMarked;
