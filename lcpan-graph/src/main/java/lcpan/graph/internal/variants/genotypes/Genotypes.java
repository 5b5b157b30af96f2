package lcpan.graph.internal.variants.genotypes;

import java.nio.ByteBuffer;
import java.util.List;
import lcpan.graph.internal.variants.spill.SpillStore;
import lcpan.graph.internal.variants.spill.Stored;

/**
 * A batch's genotypes, stored by sample so that one sample is read without the others.
 *
 * <p>Each sample has four ints at the front: where its entries start and end, its highest ploidy, and how many of its
 * alleles were not missing. An entry is an int and a short. For a call of an ALT, they are the allele's number in the
 * batch and the haplotype. For a change of phase set, they are the set and {@link #PHASE_SET}, less the number of
 * the haplotype, from 1, if the set is that haplotype's alone.
 */
public final class Genotypes {
    static final int HEADER_BYTES = 4 * Integer.BYTES;
    static final int ENTRY_BYTES = Integer.BYTES + Short.BYTES;
    static final int PHASE_SET = -1;

    /** Receives one sample's genotypes in a batch. */
    public interface Visitor {
        /**
         * Comes first. Of ploidy × records alleles, {@code called} were not missing. The ploidy is 0 if all calls are
         * missing.
         */
        void totals(int ploidy, int records, int called);

        void alt(int haplotype, int alleleNumber);

        /** Names a phase set that has a heterozygous call, for {@link PhaseSets}. It may be named again. */
        default void phaseSet(int haplotype, int id) {}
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
        ByteBuffer entries = stored.read(from, header.getInt() - from);
        visitor.totals(header.getInt(), records, header.getInt());
        for (int at = 0; at < entries.limit(); at += ENTRY_BYTES) {
            int haplotype = entries.getShort(at + Integer.BYTES);
            if (haplotype <= PHASE_SET) {
                visitor.phaseSet(PhaseSets.ALL_HAPLOTYPES + PHASE_SET - haplotype, entries.getInt(at));
            } else {
                visitor.alt(haplotype, entries.getInt(at));
            }
        }
    }

    /** A sample's highest ploidy here, or 0. */
    int ploidy(int sample) {
        int slot = columns.slotOf(sample);
        return slot < 0 ? 0 : stored.read(HEADER_BYTES * slot, HEADER_BYTES).getInt(2 * Integer.BYTES);
    }

    /** The sample columns of the batch's file. All batches of one file share this object. */
    public SampleColumns columns() {
        return columns;
    }

    /** Genotypes of no record, which give each sample its highest ploidy among some batches of one file. */
    public static Genotypes ploidiesOf(List<Genotypes> batches) {
        SampleColumns columns = batches.get(0).columns;
        ByteBuffer highest = SpillStore.allocate((long) HEADER_BYTES * columns.slots);
        for (Genotypes batch : batches) {
            ByteBuffer headers = batch.stored.read(0, highest.capacity());
            for (int at = 2 * Integer.BYTES; at < highest.capacity(); at += HEADER_BYTES) {
                highest.putInt(at, Math.max(highest.getInt(at), headers.getInt(at)));
            }
        }
        return new Genotypes(
                columns, 0, (offset, length) -> highest.slice(offset, length).order(highest.order()));
    }
}
