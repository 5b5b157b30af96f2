package lcpan.dct.internal.analysis.sketch;

import java.util.Random;
import lcpan.core.internal.sequence.PackedDna;
import lcpan.core.internal.sequence.PackedDnaBuilder;
import lcpan.dct.internal.analysis.count.Mixer;

/**
 * Seeded random substitutions. Every base keeps its position, so picks before and after can be matched by it.
 *
 * @param rate the chance of each base to become one of the three others, from 0 to 1
 * @param seed decides which do
 */
public record Mutation(double rate, long seed) {
    /** Mutates a sequence. Each number gives other substitutions. */
    public PackedDna apply(PackedDna dna, long sequenceNumber) {
        Random random = new Random(Mixer.mix(Mixer.mix(seed) + sequenceNumber));
        PackedDnaBuilder mutant = new PackedDnaBuilder();
        mutant.reserve(dna.length());
        int copied = 0;
        for (long next = unchanged(random); next < dna.length(); next += 1L + unchanged(random)) {
            int position = (int) next;
            if (!dna.isGap(position)) {
                mutant.append(dna, copied, position);
                mutant.append((long) (dna.code(position) + 1 + random.nextInt(3)) << 62, 1);
                copied = position + 1;
            }
        }
        mutant.append(dna, copied, dna.length());
        return mutant.build();
    }

    /** The number of bases before the next substitution, which is geometric. */
    private int unchanged(Random random) {
        return rate == 0 ? Integer.MAX_VALUE : (int) (StrictMath.log1p(-random.nextDouble()) / StrictMath.log1p(-rate));
    }
}
