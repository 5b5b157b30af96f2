package lcpan.graph.internal.genotyping.evidence;

import java.util.concurrent.atomic.AtomicLongArray;
import lcpan.graph.internal.genotyping.index.GraphIndex;
import lcpan.graph.internal.genotyping.index.RegionIndex;
import lcpan.graph.internal.variants.spill.SpillStore;

/**
 * All that one sample's reads say. Any thread may add to it, and the result does not depend on their order.
 *
 * <p>There is one counter for each edit: the reads for it in the low half, and in the high half those for the
 * reference at the site that it names. After those come the <em>probes</em>: evenly spaced positions that count reads
 * as a site does, to give the sample's depth.
 */
public final class Evidence implements AutoCloseable {
    private static final int MOST_PROBES = 1 << 16;
    private static final int LEAST_PROBE_BITS = 6;

    private final int[] firstCounters;
    private final int[] firstProbes;
    private final int probeBits;
    private final AtomicLongArray counters;
    private final AlignmentTally tally = new AlignmentTally();
    private final ExcerptStore excerpts;

    public Evidence(GraphIndex graph, SpillStore store) {
        probeBits = Math.max(LEAST_PROBE_BITS, Long.SIZE - Long.numberOfLeadingZeros(graph.bases() / MOST_PROBES));
        firstCounters = new int[graph.regions().size()];
        firstProbes = new int[graph.regions().size()];
        int size = 0;
        for (RegionIndex region : graph.regions()) {
            firstCounters[region.number()] = size;
            size = Math.addExact(size, region.sites().edits().size());
        }
        for (RegionIndex region : graph.regions()) {
            firstProbes[region.number()] = size;
            size = Math.addExact(size, probesIn(region));
        }
        counters = new AtomicLongArray(size);
        excerpts = new ExcerptStore(graph, store);
    }

    public AlignmentTally tally() {
        return tally;
    }

    public ExcerptStore excerpts() {
        return excerpts;
    }

    int counterOf(RegionIndex region, int edit) {
        return firstCounters[region.number()] + edit;
    }

    int counterOfProbe(RegionIndex region, int probe) {
        return firstProbes[region.number()] + probe;
    }

    void countForEdit(int counter) {
        counters.getAndAdd(counter, 1);
    }

    void countForReference(int counter) {
        counters.getAndAdd(counter, 1L << 32);
    }

    public int readsFor(RegionIndex region, int edit) {
        return (int) counters.getPlain(counterOf(region, edit));
    }

    public int readsForReference(RegionIndex region, int site) {
        return (int) (counters.getPlain(counterOf(region, site)) >>> 32);
    }

    /** How many probes lie before a position. The first is one step into the region. */
    int probesBefore(int position) {
        return Math.max(0, position - 1) >> probeBits;
    }

    public int probesIn(RegionIndex region) {
        return probesBefore(region.region().length());
    }

    public int probePosition(int probe) {
        return (probe + 1) << probeBits;
    }

    public int readsAtProbe(RegionIndex region, int probe) {
        return (int) (counters.getPlain(counterOfProbe(region, probe)) >>> 32);
    }

    @Override
    public void close() {
        excerpts.close();
    }
}
