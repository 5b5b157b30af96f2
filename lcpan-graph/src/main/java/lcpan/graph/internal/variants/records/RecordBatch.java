package lcpan.graph.internal.variants.records;

import lcpan.core.internal.io.input.Input;
import lcpan.graph.internal.variants.genotypes.Genotypes;
import lcpan.graph.internal.variants.spill.Stored;
import org.jspecify.annotations.Nullable;

/** The records that one block of a VCF has for one contig, stored until the contig's turn comes. */
public final class RecordBatch {
    /** How much a batch holds. */
    public record Sizes(int records, int alleles, int words, int frequencies, int bytes) {}

    private final Input input;
    private final String contig;
    private final String key;
    private final Sizes sizes;
    private final Stored stored;
    private final @Nullable Genotypes genotypes;

    /** Known only once the blocks before this one are counted. */
    private long firstLine;

    RecordBatch(Input input, String contig, String key, Sizes sizes, Stored stored, @Nullable Genotypes genotypes) {
        this.input = input;
        this.contig = contig;
        this.key = key;
        this.sizes = sizes;
        this.stored = stored;
        this.genotypes = genotypes;
    }

    public void setFirstLine(long line) {
        firstLine = line;
    }

    long firstLine() {
        return firstLine;
    }

    public Input input() {
        return input;
    }

    /** The contig as the VCF names it. */
    public String contig() {
        return contig;
    }

    /** The key of its {@link Route}. */
    public String key() {
        return key;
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
