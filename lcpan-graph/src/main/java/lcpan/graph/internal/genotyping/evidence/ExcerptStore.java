package lcpan.graph.internal.genotyping.evidence;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lcpan.core.internal.io.text.ByteList;
import lcpan.graph.internal.format.gaf.Differences;
import lcpan.graph.internal.genotyping.index.GraphIndex;
import lcpan.graph.internal.genotyping.index.RegionIndex;
import lcpan.graph.internal.primitive.NumberReader;
import lcpan.graph.internal.variants.spill.SpillStore;
import lcpan.graph.internal.variants.spill.Stored;

/**
 * One sample's read bases in tangles. Tangles share a fixed number of buckets, and a full bucket moves to the
 * {@link SpillStore}, so memory does not grow with the reads. An excerpt is stored as the number of its tangle, its
 * length, and its bases at four to a byte.
 */
public final class ExcerptStore implements AutoCloseable {
    private static final int MOST_BUCKETS = 1024;
    private static final int FULL_BUCKET_BYTES = 1 << 15;

    private record Spilled(Stored stored, int bytes) {}

    private record Bucket(ByteList open, List<Spilled> spilled) {}

    private final SpillStore store;

    /** For each region, the number of its first tangle among those of the whole graph. */
    private final int[] firstTangles;

    private final int tanglesPerBucket;
    private final List<Bucket> buckets = new ArrayList<>();

    ExcerptStore(GraphIndex graph, SpillStore store) {
        this.store = store;
        firstTangles = new int[graph.regions().size()];
        int tangles = 0;
        for (RegionIndex region : graph.regions()) {
            firstTangles[region.number()] = tangles;
            tangles += region.tangles().count();
        }
        tanglesPerBucket = tangles / MOST_BUCKETS + 1;
        for (int first = 0; first < tangles; first += tanglesPerBucket) {
            buckets.add(new Bucket(new ByteList(), new ArrayList<>()));
        }
    }

    public int numberOf(RegionIndex region, int tangle) {
        return firstTangles[region.number()] + tangle;
    }

    /** Adds the codes of bases from an index on. Unknown bases split them, and parts without a k-mer are dropped. */
    void add(int tangle, byte[] bases, int from) {
        for (int start = from, end = from; end <= bases.length; end++) {
            if (end == bases.length || bases[end] == Differences.UNKNOWN_BASE) {
                if (end - start >= Excerpts.SHORTEST_KMER) {
                    addKnown(tangle, bases, start, end);
                }
                start = end + 1;
            }
        }
    }

    private void addKnown(int tangle, byte[] bases, int from, int to) {
        Bucket bucket = buckets.get(tangle / tanglesPerBucket);
        synchronized (bucket) {
            ByteList out = bucket.open();
            out.appendVarInt(tangle);
            out.appendVarInt(to - from);
            out.reserve((to - from) / 4 + 1);
            for (int at = from; at < to; at += 4) {
                int four = 0;
                for (int i = Math.min(to, at + 4) - 1; i >= at; i--) {
                    four = four << 2 | bases[i];
                }
                out.putByte(four);
            }
            if (out.size() >= FULL_BUCKET_BYTES) {
                bucket.spilled().add(new Spilled(store.put(ByteBuffer.wrap(out.toArray())), out.size()));
                out.clear();
            }
        }
    }

    public int bucketCount() {
        return buckets.size();
    }

    /** The excerpts of one bucket, by the number of their tangle. Their order is that in which threads added them. */
    public Map<Integer, List<byte[]>> read(int index) {
        Bucket bucket = buckets.get(index);
        NumberReader in = new NumberReader(Stream.concat(
                        bucket.spilled().stream().map(part -> part.stored().readArray(part.bytes())),
                        Stream.of(bucket.open().toArray()))
                .iterator());
        Map<Integer, List<byte[]>> byTangle = new HashMap<>();
        while (in.hasNext()) {
            int tangle = (int) in.nextVarInt();
            byte[] bases = new byte[(int) in.nextVarInt()];
            for (int at = 0, four = 0; at < bases.length; at++, four >>= 2) {
                four = at % 4 == 0 ? in.nextByte() : four;
                bases[at] = (byte) (four & 3);
            }
            byTangle.computeIfAbsent(tangle, number -> new ArrayList<>()).add(bases);
        }
        return byTangle;
    }

    @Override
    public void close() {
        store.close();
    }
}
