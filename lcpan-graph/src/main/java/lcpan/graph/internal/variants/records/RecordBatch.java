package lcpan.graph.internal.variants.records;

import lcpan.core.internal.io.input.Input;
import lcpan.graph.internal.variants.genotypes.Genotypes;
import lcpan.graph.internal.variants.spill.Stored;
import org.jspecify.annotations.Nullable;

/** The records that one block of a VCF has for one contig, stored until the contig's turn comes. */
public final class RecordBatch {
    /** How much a batch holds. Frequencies and nesting levels are kept for all its alleles or for none. */
    public record Sizes(
            int records, int alleles, int words, int frequencies, int levels, boolean hasJunctions, int bytes) {}

    private final Input input;
    private final String contig;
    private final Route route;
    private final Sizes sizes;
    private final Stored stored;
    private final @Nullable Genotypes genotypes;

    /** The number of the block's first line, which is known only once the blocks before it are counted. */
    private long firstLine;

    private boolean tracksAlleles;

    RecordBatch(Input input, String contig, Route route, Sizes sizes, Stored stored, @Nullable Genotypes genotypes) {
        this.input = input;
        this.contig = contig;
        this.route = route;
        this.sizes = sizes;
        this.stored = stored;
        this.genotypes = genotypes;
    }

    /** A batch of the same file that has no records, and only these genotypes. */
    public RecordBatch withOnly(Genotypes others) {
        return new RecordBatch(input, contig, route, new Sizes(0, 0, 0, 0, 0, false, 0), stored, others);
    }

    public void setFirstLine(long line) {
        firstLine = line;
    }

    /** Asks that the edit of each allele be noted, as it is for a batch with genotypes. */
    public void trackAlleles() {
        tracksAlleles = true;
    }

    public boolean tracksAlleles() {
        return tracksAlleles;
    }

    public long firstLine() {
        return firstLine;
    }

    public Input input() {
        return input;
    }

    /** The contig as the VCF names it. */
    public String contig() {
        return contig;
    }

    public Route route() {
        return route;
    }

    public Sizes sizes() {
        return sizes;
    }

    public @Nullable Genotypes genotypes() {
        return genotypes;
    }

    public RecordCursor read() {
        return new RecordCursor(this, stored.read(0, sizes.bytes()));
    }
}
