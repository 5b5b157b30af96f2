package lcpan.graph.internal.variants.genotypes;

import java.nio.ByteBuffer;
import lcpan.graph.internal.variants.spill.Stored;

/**
 * A batch's genotypes, stored by sample so that one sample is read without the others.
 *
 * <p>Each sample has four ints at the front: where its calls start and end, its highest ploidy, and how many of its
 * alleles were not missing. A call of an ALT is an int, the allele's number in the batch, and a short, the haplotype.
 */
public final class Genotypes {
    static final int HEADER_BYTES = 4 * Integer.BYTES;
    static final int CALL_BYTES = Integer.BYTES + Short.BYTES;

    /** Hears one sample's genotypes in a batch. */
    public interface Visitor {
        /** Comes first. Of ploidy × records alleles, {@code called} were not missing. */
        void totals(int ploidy, int records, int called);

        void alt(int haplotype, int alleleNumber);
    }

    private final SampleColumns columns;
    private final int records;
    private final Stored stored;

    Genotypes(SampleColumns columns, int records, Stored stored) {
        this.columns = columns;
        this.records = records;
        this.stored = stored;
    }

    /** Tells the visitor nothing if the batch's file lacks the sample. */
    public void visit(int sample, Visitor visitor) {
        int slot = columns.slotOf(sample);
        if (slot < 0) {
            return;
        }
        ByteBuffer header = stored.read(HEADER_BYTES * slot, HEADER_BYTES);
        int from = header.getInt();
        ByteBuffer calls = stored.read(from, header.getInt() - from);
        visitor.totals(header.getInt(), records, header.getInt());
        while (calls.hasRemaining()) {
            int alleleNumber = calls.getInt();
            visitor.alt(calls.getShort(), alleleNumber);
        }
    }
}
