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

    /** How many values an inlet holds for a partition before it takes that partition's lock. */
    private static final int HELD = 64;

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
        private int due = PageList.PAGE;

        void add(long[] values, int from, int count) {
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
            // This is outside the lock, since every other thread will soon have values for this partition.
            sift(taken, known);
            synchronized (this) {
                due = Math.max(PageList.PAGE, known.size() / KNOWN_PER_ARRIVAL);
            }
        }
    }

    /** Holds a few values for each partition, and hands them over together. */
    private final class PartitionInlet implements Inlet {
        /** The gap keeps the partitions' next places from competing for the same few lines of the cache. */
        private static final int STRIDE = HELD + 8;

        private final long[] held = new long[PARTITIONS * STRIDE];
        private final int[] sizes = new int[PARTITIONS];

        @Override
        public void add(long[] values, int count) {
            for (int i = holdUntilFull(values, 0, count); i < count; i = holdUntilFull(values, i + 1, count)) {
                handOver(partitionOf(Mixer.mixForCounting(values[i])));
            }
        }

        /** Returns the index of the first value that fills its partition's room, or {@code to}. */
        private int holdUntilFull(long[] values, int from, int to) {
            for (int i = from; i < to; i++) {
                long mixed = Mixer.mixForCounting(values[i]);
                int partition = partitionOf(mixed);
                int size = sizes[partition]++;
                held[partition * STRIDE + size] = mixed;
                if (size == HELD - 1) {
                    return i;
                }
            }
            return to;
        }

        private static int partitionOf(long mixed) {
            return (int) (mixed >>> -PARTITION_BITS);
        }

        private void handOver(int partition) {
            partitions[partition].add(held, partition * STRIDE, sizes[partition]);
            sizes[partition] = 0;
        }

        @Override
        public void flush() {
            for (int partition = 0; partition < PARTITIONS; partition++) {
                handOver(partition);
            }
        }
    }
}
