package lcpan.graph.internal.tools.verify;

import java.util.List;
import java.util.Set;

/**
 * A graph's segments and links. Its paths stay in the file, since they may be far larger.
 *
 * @param referenceSamples the samples that the header's RS tag names
 * @param samplesWithHaplotypeZero the samples that have a path of haplotype 0, other than one named as a contig
 * @param hasRanks whether any segment has rGFA's rank 0
 */
record Graph(
        Segments segments,
        Links links,
        List<String> referenceSamples,
        Set<String> samplesWithHaplotypeZero,
        boolean hasPaths,
        boolean hasRanks) {}
