package lcpan.graph.internal.format.output;

import java.util.Optional;
import lcpan.graph.internal.pipeline.region.PanSnName;
import org.jspecify.annotations.Nullable;

/**
 * What a path is called, in the parts that P lines, W lines and GBZ all need.
 *
 * @param sample null for a reference path that belongs to no sample
 * @param haplotype counts from 1; 0 is the reference
 * @param contig the contig's name in this path's name
 * @param start where on the reference the path starts, from 0
 * @param end where on the reference it ends
 * @param isRange whether the name must state that range
 * @param sequenceStart where the path starts on its own haplotype, as a W line has it
 */
public record PathLabel(
        @Nullable String sample,
        int haplotype,
        String contig,
        int start,
        int end,
        boolean isRange,
        long sequenceStart) {
    /** The name on a P line, such as {@code HG002#1#chr20:1001-2000}. */
    public String name() {
        return (sample == null ? "" : sample + "#" + haplotype + "#")
                + contig
                + (isRange ? ":" + (start + 1) + "-" + end : "");
    }

    /**
     * A path that is named only by a contig such as {@code R#1#chr1}, as the path of that sample on {@code chr1}. GBZ
     * stores the parts of a name, and needs this to have the reference on the same contig as the haplotypes.
     */
    public PathLabel withPanSnSplit() {
        Optional<PanSnName> parts = sample == null ? PanSnName.of(contig) : Optional.empty();
        return parts.map(name -> new PathLabel(
                        name.sample(), name.haplotype(), name.contig(), start, end, isRange, sequenceStart))
                .orElse(this);
    }
}
