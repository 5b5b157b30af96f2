package lcpan.dct.internal.analysis.compare;

import lcpan.core.internal.sequence.PackedDna;
import lcpan.dct.internal.analysis.sketch.RunPart;
import org.jspecify.annotations.Nullable;

/**
 * A unit of work.
 *
 * @param dna a sequence
 * @param mutant its mutated copy, if one is wanted
 * @param run the number of the part's run within the whole input
 * @param part the part to pick from
 */
record Chunk(PackedDna dna, @Nullable PackedDna mutant, long run, RunPart part) {}
