package lcpan.dct.internal.analysis.count;

import java.util.Arrays;
import java.util.OptionalLong;

/**
 * Counts distinct values exactly, in under 11 bytes for each.
 *
 * <p>One large hash table would miss the cache at each value, and need its size twice over to grow. So values are
 * mixed, and dealt by their top bits into partitions that only append. A partition has a list of known values, all
 * different, and a list of arrivals. When the arrivals reach a third of the known values, they go into a small table
 * that fits the cache, the known values stream past it, and those left over become known. Lists are made of reused
 * pages, so growth copies nothing and leaves no garbage.
 */
final class ExactCounter implements DistinctCounter {
    private static final int PARTITION_BITS = 8;
    private static final int PARTITIONS = 1 << PARTITION_BITS;
    private static final int KNOWN_PER_ARRIVAL = 3;

    /** How many values an inlet gathers before it deals them out, with one lock for each partition. */
    private static final int GATHERED = 1 << 15;

    private static final int BATCH = 1 << 10;
    private static final int RECENT_BITS = 15;

    private final PageList.Pool pool = new PageList.Pool();
    private final Partition[] partitions = new Partition[PARTITIONS];

    ExactCounter() {
        Arrays.setAll(partitions, index -> new Partition());
    }

    @Override
    public Inlet newInlet() {
        return new Dealer();
    }

    @Override
    public OptionalLong count() {
        Sieve sieve = new Sieve();
        long count = 0;
        for (Partition partition : partitions) {
            sieve.moveNew(partition.arrivals, partition.known);
            count += partition.known.size();
        }
        return OptionalLong.of(count);
    }

    /** The bytes of all pages. None is ever freed, so this is the peak too. */
    long pageBytes() {
        return pool.bytes();
    }

    private final class Partition {
        /** Belongs to the thread that is sifting. */
        final PageList known = new PageList(pool);

        PageList arrivals = new PageList(pool);

        /** How many arrivals start a sifting; out of reach during one. */
        private int due = PageList.PAGE;

        void add(long[] values, int from, int count, Sieve sieve) {
            PageList taken;
            synchronized (this) {
                arrivals.addAll(values, from, count);
                if (arrivals.size() < due) {
                    return;
                }
                taken = arrivals;
                arrivals = new PageList(pool);
                due = Integer.MAX_VALUE;
            }
            // Outside the lock, since every other thread will soon have values for this partition.
            sieve.moveNew(taken, known);
            synchronized (this) {
                due = Math.max(PageList.PAGE, known.size() / KNOWN_PER_ARRIVAL);
            }
        }
    }

    /** Each loop has a method of its own. Nested, they cost the JIT compiler a second to inline and unroll. */
    private final class Dealer implements Inlet {
        /** The last value seen in each slot. Low levels repeat a few labels, and nearly all stop here. */
        private final long[] recent = new long[1 << RECENT_BITS];

        private final long[] displaced = new long[BATCH];
        private final long[] gathered = new long[GATHERED];
        private final long[] sorted = new long[GATHERED];

        /** Where each partition's values start in {@link #sorted}, and where the last end. */
        private final int[] bounds = new int[PARTITIONS + 1];

        private final Sieve sieve = new Sieve();
        private int size;

        Dealer() {
            // Zero belongs in slot 0, and was not seen yet. One belongs elsewhere.
            recent[0] = 1;
        }

        @Override
        public void add(long[] values, int count) {
            for (int from = 0; from < count; from += BATCH) {
                if (size > GATHERED - BATCH) {
                    flush();
                }
                gatherUnseen(values, from, Math.min(count, from + BATCH));
            }
        }

        /** Two loops without branches. In one, each look-up would wait for the store that the last one decides. */
        private void gatherUnseen(long[] values, int from, int to) {
            for (int i = from; i < to; i++) {
                int slot = (int) ((values[i] * 0x9E3779B97F4A7C15L) >>> -RECENT_BITS);
                displaced[i - from] = recent[slot];
                recent[slot] = values[i];
            }
            int kept = size;
            for (int i = from; i < to; i++) {
                long difference = displaced[i - from] ^ values[i];
                gathered[kept] = values[i];
                kept += (int) ((difference | -difference) >>> 63);
            }
            size = kept;
        }

        @Override
        public void flush() {
            mixAndCount();
            sortByPartition();
            for (int index = 0; index < PARTITIONS; index++) {
                partitions[index].add(sorted, bounds[index], bounds[index + 1] - bounds[index], sieve);
            }
            size = 0;
        }

        /** Leaves each partition's end in the bounds. */
        private void mixAndCount() {
            Arrays.fill(bounds, 0);
            for (int i = 0; i < size; i++) {
                gathered[i] = Mixer.mixForCounting(gathered[i]);
                bounds[(int) (gathered[i] >>> -PARTITION_BITS)]++;
            }
            for (int index = 0; index < PARTITIONS; index++) {
                bounds[index + 1] += bounds[index];
            }
        }

        private void sortByPartition() {
            for (int i = 0; i < size; i++) {
                sorted[--bounds[(int) (gathered[i] >>> -PARTITION_BITS)]] = gathered[i];
            }
        }
    }
}
