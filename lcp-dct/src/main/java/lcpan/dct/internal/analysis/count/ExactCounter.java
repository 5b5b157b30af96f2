package lcpan.dct.internal.analysis.count;

import java.util.Arrays;
import java.util.OptionalLong;
import lcpan.core.internal.concurrent.ObjectPool;

/**
 * Counts distinct values exactly, in under 11 bytes for each.
 *
 * <p>One large hash table would miss the cache at each value, and need its size twice over to grow. So values are
 * mixed, and sorted by their top bits into partitions that only append. A partition has a list of known values, all
 * different, and a list of arrivals. When the arrivals reach a third of the known values, a {@link Sieve} adds the new
 * ones among them to those. Lists are made of reused pages, so growth copies nothing and leaves no garbage.
 */
final class ExactCounter implements DistinctCounter {
    private static final int PARTITION_BITS = 8;
    private static final int PARTITIONS = 1 << PARTITION_BITS;
    private static final int KNOWN_PER_ARRIVAL = 3;

    private static final int FEWEST_ARRIVALS = 2 * PageList.PAGE;

    private final PageList.Pool pool = new PageList.Pool();
    private final ObjectPool<Sieve> sieves = new ObjectPool<>(Sieve::new);
    private final Partition[] partitions = new Partition[PARTITIONS];

    ExactCounter() {
        Arrays.setAll(partitions, index -> new Partition());
    }

    @Override
    public Inlet newInlet() {
        return new RepeatFilter(new PartitionInlet());
    }

    @Override
    public OptionalLong count() {
        long count = 0;
        for (Partition partition : partitions) {
            sift(partition.arrivals, partition.known);
            count += partition.known.size();
        }
        return OptionalLong.of(count);
    }

    private void sift(PageList arrivals, PageList known) {
        Sieve sieve = sieves.take();
        sieve.moveNew(arrivals, known);
        sieves.giveBack(sieve);
    }

    /** The bytes of all pages. None is ever freed, so this is the peak too. */
    long pageBytes() {
        return pool.bytes();
    }

    private final class Partition {
        /** Only the thread that is sifting may touch these. */
        final PageList known = new PageList(pool);

        PageList arrivals = new PageList(pool);

        /** How many arrivals start a sifting. While one is under way, no number does. */
        private int due = FEWEST_ARRIVALS;

        synchronized void addAll(long[] values, int count) {
            arrivals.addAll(values, count);
        }

        void addPage(long[] page) {
            PageList taken;
            synchronized (this) {
                arrivals.addPage(page);
                if (arrivals.size() < due) {
                    return;
                }
                taken = arrivals;
                arrivals = new PageList(pool);
                due = Integer.MAX_VALUE;
            }
            // This is outside the lock, since every other thread will soon have values for this partition.
            sift(taken, known);
            synchronized (this) {
                due = Math.max(FEWEST_ARRIVALS, known.size() / KNOWN_PER_ARRIVAL);
            }
        }
    }

    /** Fills a page for each partition, and hands it over when it is full. */
    private final class PartitionInlet implements Inlet {
        private final long[][] pages = new long[PARTITIONS][];
        private final int[] sizes = new int[PARTITIONS];

        PartitionInlet() {
            Arrays.setAll(pages, partition -> pool.take());
        }

        @Override
        public void add(long[] values, int count) {
            for (int i = addUntilFull(values, 0, count); i < count; i = addUntilFull(values, i + 1, count)) {
                int partition = partitionOf(Mixer.mixForCounting(values[i]));
                partitions[partition].addPage(pages[partition]);
                pages[partition] = pool.take();
                sizes[partition] = 0;
            }
        }

        /** Returns the index of the first value that fills its page, or {@code to}. */
        private int addUntilFull(long[] values, int from, int to) {
            for (int i = from; i < to; i++) {
                long mixed = Mixer.mixForCounting(values[i]);
                int partition = partitionOf(mixed);
                int size = sizes[partition]++;
                // The sieve wants negative values. Nothing is lost, as all values of a partition share their top bit.
                pages[partition][size] = mixed | Long.MIN_VALUE;
                if (size == PageList.PAGE - 1) {
                    return i;
                }
            }
            return to;
        }

        private static int partitionOf(long mixed) {
            return (int) (mixed >>> -PARTITION_BITS);
        }

        @Override
        public void flush() {
            for (int partition = 0; partition < PARTITIONS; partition++) {
                partitions[partition].addAll(pages[partition], sizes[partition]);
                sizes[partition] = 0;
            }
        }
    }
}
