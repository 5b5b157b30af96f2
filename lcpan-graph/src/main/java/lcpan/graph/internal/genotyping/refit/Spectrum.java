package lcpan.graph.internal.genotyping.refit;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntConsumer;
import lcpan.graph.internal.genotyping.model.SampleModel;

/**
 * The k-mers of a tangle's reads, and how many copies of each the current haplotypes have. The score is the logarithm
 * of the chance of the reads' counts, if each copy draws the sample's depth.
 */
final class Spectrum {
    /** Reads have errors and unlisted variants, so a k-mer that no haplotype has still counts as so many copies. */
    private static final double STRAY_COPIES = 0.01;

    /** Counts are negative binomial with this shape, so that presence weighs more than exact depth. */
    private static final double SHAPE = 2;

    private static final int MOST_COPIES = 255;

    /** A mapper gives up on reads that fit several places, so the lack of such a k-mer counts only this much. */
    private static final double SHARE_OF_LACK = 0.1;

    /** The same holds this far inside a long allele, which may well be a copy of sequence from elsewhere. */
    private static final int INTERIOR = 150;

    private static final long EMPTY = 0;

    private long[] keys = new long[1 << 12];
    private int[] seen = new int[keys.length];
    private int[] copies = new int[keys.length];

    /** At how many places of the tangle each stands. The interior of a long allele counts as two. */
    private int[] places = new int[keys.length];

    private int filled;

    /** What one more copy adds to the score: for each time that the k-mer was seen, and apart from that. */
    private final double[][] gainPerSighting = new double[Kmers.LENGTHS.length][MOST_COPIES + 1];

    private final double[][] cost = new double[Kmers.LENGTHS.length][MOST_COPIES + 1];

    Spectrum(Choices tangle, List<byte[]> reads, SampleModel sample) {
        for (int size = 0; size < Kmers.LENGTHS.length; size++) {
            double depth = Math.max(1e-9, sample.kmerDepth(Kmers.LENGTHS[size]));
            // A read's k-mers are far from independent, so all those over one base together weigh as much as its reads.
            double weight = 1.0 / (Kmers.LENGTHS[size] * Kmers.LENGTHS.length);
            for (int before = 0; before <= MOST_COPIES; before++) {
                double mean = depth * (before + STRAY_COPIES);
                double spread = Math.log1p(depth / (SHAPE + mean));
                gainPerSighting[size][before] = weight * (Math.log1p(depth / mean) - spread);
                cost[size][before] = weight * SHAPE * spread;
            }
        }
        for (byte[] read : reads) {
            forEachSlot(read, 0, read.length, slot -> seen[slot]++);
        }
        forEachSlot(tangle.reference, 0, tangle.reference.length, slot -> places[slot]++);
        for (int site = 0; site < tangle.siteCount(); site++) {
            for (Choices.Allele allele : tangle.alleles(site)) {
                forEachSlot(allele.bases, 0, allele.bases.length, slot -> places[slot]++);
                forEachSlot(allele.bases, INTERIOR, allele.bases.length - INTERIOR, slot -> places[slot]++);
                forEachSlot(tangle.reference, allele.start + INTERIOR, allele.end - INTERIOR, slot -> places[slot]++);
            }
        }
    }

    /** Gives each k-mer within [from, to) a slot if it has none, and hands that over. */
    private void forEachSlot(byte[] bases, int from, int to, IntConsumer action) {
        Kmers kmers = new Kmers();
        for (int at = from; at < to; at++) {
            for (int size = kmers.roll(bases, from, at) - 1; size >= 0; size--) {
                if (2 * filled > keys.length) {
                    grow();
                }
                int slot = slotOf(kmers.key(size));
                filled += keys[slot] == EMPTY ? 1 : 0;
                keys[slot] = kmers.key(size);
                action.accept(slot);
            }
        }
    }

    private void grow() {
        long[] oldKeys = keys;
        int[] oldSeen = seen;
        int[] oldPlaces = places;
        keys = new long[4 * oldKeys.length];
        seen = new int[keys.length];
        copies = new int[keys.length];
        places = new int[keys.length];
        for (int old = 0; old < oldKeys.length; old++) {
            if (oldKeys[old] != EMPTY) {
                int slot = slotOf(oldKeys[old]);
                keys[slot] = oldKeys[old];
                seen[slot] = oldSeen[old];
                places[slot] = oldPlaces[old];
            }
        }
    }

    /** The slot of a k-mer, or an empty one if no read has it. */
    private int slotOf(long key) {
        int slot = (int) (((key ^ (key >>> 29)) * 0xBF58476D1CE4E5B9L) >>> 33) & (keys.length - 1);
        while (keys[slot] != EMPTY && keys[slot] != key) {
            slot = (slot + 1) & (keys.length - 1);
        }
        return slot;
    }

    /** What one more copy of a k-mer would add to the score. */
    double gain(Kmers kmers, int size) {
        return gainAt(slotOf(kmers.key(size)), size);
    }

    private double gainAt(int slot, int size) {
        int before = Math.min(copies[slot], MOST_COPIES);
        double gain = seen[slot] * gainPerSighting[size][before] - cost[size][before];
        return gain < 0 && places[slot] > 1 ? SHARE_OF_LACK * gain : gain;
    }

    /** Adds the k-mers that lie within [from, to), or removes them, and returns the change in the score. */
    double change(byte[] bases, int from, int to, boolean add) {
        Kmers kmers = new Kmers();
        double change = 0;
        for (int at = from; at < to; at++) {
            for (int size = kmers.roll(bases, from, at) - 1; size >= 0; size--) {
                int slot = slotOf(kmers.key(size));
                int step = keys[slot] == EMPTY ? 0 : 1;
                copies[slot] -= add ? 0 : step;
                change += gainAt(slot, size);
                copies[slot] += add ? step : 0;
            }
        }
        return add ? change : -change;
    }

    /** The last bases of a haplotype's short k-mers that no read has. */
    BitSet unseen(byte[] bases) {
        BitSet unseen = new BitSet();
        Kmers kmers = new Kmers();
        for (int at = 0; at < bases.length; at++) {
            if (kmers.roll(bases, 0, at) > 0 && seen[slotOf(kmers.key(0))] == 0) {
                unseen.set(at);
            }
        }
        return unseen;
    }
}
