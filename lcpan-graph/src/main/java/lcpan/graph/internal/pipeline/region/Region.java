package lcpan.graph.internal.pipeline.region;

import lcpan.core.internal.sequence.PackedDna;

/**
 * A contig, or a range of one.
 *
 * @param contig the FASTA's name for the contig
 * @param contigLength the length of the whole contig
 * @param offset where in the contig {@code bases} starts
 * @param bases the bases of this region alone
 * @param isRange whether the user named a range, even one that covers the contig
 */
public record Region(String contig, int contigLength, int offset, PackedDna bases, boolean isRange) {
    public static Region whole(String contig, PackedDna bases) {
        return new Region(contig, bases.length(), 0, bases, false);
    }

    public int length() {
        return bases.length();
    }

    /** Where in the contig it ends. */
    public int end() {
        return offset + bases.length();
    }
}
