package lcpan.dct.internal.analysis.compare;

import lcpan.core.internal.sequence.PackedDna;
import lcpan.dct.internal.analysis.sketch.RangeInRun;
import org.jspecify.annotations.Nullable;

/**
 * A range that one thread picks from, with the sequence that it lies in.
 *
 * @param dna a sequence
 * @param mutant its mutated copy, if one is wanted
 * @param run the number of the range's run within the whole input
 * @param range where the picks must start
 */
record Chunk(PackedDna dna, @Nullable PackedDna mutant, long run, RangeInRun range) {}
