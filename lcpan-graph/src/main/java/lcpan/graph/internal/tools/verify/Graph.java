package lcpan.graph.internal.tools.verify;

/**
 * A graph's segments and links. Its paths stay in the file, since they may be far larger.
 *
 * @param referenceSample the one that the header names, or empty
 * @param hasRanks whether any segment has rGFA's rank 0
 */
record Graph(Segments segments, Links links, String referenceSample, boolean hasPaths, boolean hasRanks) {}
