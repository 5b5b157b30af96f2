package lcpan.dct.internal.analysis.sketch;

import lcpan.core.internal.sequence.PackedDna;

/** A way of picking substrings of DNA. */
@FunctionalInterface
public interface Picker {
    /** Fills {@code out}, which is empty, with those picks of the whole run that start within the range. */
    void pick(PackedDna dna, RangeInRun range, Picks out);
}
