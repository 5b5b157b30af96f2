package lcpan.graph.internal.pipeline.edit;

import lcpan.core.internal.sequence.PackedDnaBuilder;
import lcpan.graph.internal.pipeline.region.Region;
import lcpan.graph.internal.primitive.DnaRange;
import lcpan.graph.internal.variants.alleles.AlleleRules;

/**
 * An inversion by its two junctions. Its flanks have often lost or gained a few bases, and its junctions have new ones.
 * With the entry's range [a, b) and the exit's [c, d), the haplotype is
 *
 * <pre>
 * the reference up to a, the entry's bases, [c, b) reversed, the exit's bases, the reference from d
 * </pre>
 */
record BreakendInversion(Junction entry, Junction exit) {
    /** Whether the haplotype is the reference with one range reversed. */
    private boolean isPlain() {
        return entry.start() == exit.start() && entry.end() == exit.end() && insertedLength() == 0;
    }

    private long insertedLength() {
        return (long) entry.inserted().length() + exit.inserted().length();
    }

    private boolean isSpelled() {
        return !isPlain() && insertedLength() + entry.end() - exit.start() <= AlleleRules.LONGEST_COPIED;
    }

    /** Whether it is too long to be spelled, so that a plain inversion of the entry's range stands in for it. */
    boolean isSimplified() {
        return !isPlain() && !isSpelled();
    }

    /** The start of the range that is changed or copied. */
    int start() {
        return isSpelled() ? Math.min(entry.start(), exit.start()) : entry.start();
    }

    int end() {
        return isSpelled() ? Math.max(entry.end(), exit.end()) : entry.end();
    }

    /** Adds the edit. The region must hold the range from {@link #start} to {@link #end}. */
    void addTo(Edits edits, Region region) {
        int leaves = entry.start() - region.offset();
        int resumes = exit.end() - region.offset();
        if (!isSpelled()) {
            edits.add(leaves, entry.end() - region.offset(), Edits.INVERSION);
            return;
        }
        PackedDnaBuilder bases = new PackedDnaBuilder();
        append(entry.inserted(), bases);
        bases.appendReverseComplement(region.bases(), exit.start() - region.offset(), entry.end() - region.offset());
        append(exit.inserted(), bases);
        if (resumes < leaves) {
            // The flanks overlap, so the haplotype has these bases on both sides, and the edit is an insertion.
            bases.append(region.bases(), resumes, leaves);
        }
        edits.add(leaves, Math.max(leaves, resumes), DnaRange.of(bases.build()));
    }

    private static void append(DnaRange more, PackedDnaBuilder bases) {
        bases.append(more.dna(), more.from(), more.to());
    }
}
