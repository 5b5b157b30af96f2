package lcpan.dct.internal.analysis.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import lcpan.dct.internal.analysis.count.Distribution;
import lcpan.dct.internal.analysis.sketch.MinHash;
import lcpan.dct.internal.analysis.sketch.Picks;

/**
 * MinHash, whose picks are known only at the end of the input. Until then a candidate's place is one number: its run in
 * the upper 32 bits, then its start, and in bit 0 whether the mutant has the same k-mer there.
 */
final class MinHashMethod implements Method {
    private static final int K = 31;

    private record Candidates(Chunk chunk, Picks original, Picks mutant) {}

    private final String name;
    private final MinHash sketch;
    private final MinHash mutantSketch;
    private final Distribution distances = new Distribution();
    private long previousPlace;
    private long total;
    private long survivors;

    MinHashMethod(int size) {
        name = "minhash-" + size;
        sketch = new MinHash(K, size);
        mutantSketch = new MinHash(K, size);
    }

    @Override
    public Runnable pick(List<Chunk> batch) {
        List<Candidates> found = new ArrayList<>();
        Picks original = new Picks();
        Picks mutant = new Picks();
        for (Chunk chunk : batch) {
            sketch.pick(chunk.dna(), chunk.range(), original);
            if (chunk.mutant() != null) {
                mutantSketch.pick(chunk.mutant(), chunk.range(), mutant);
            }
            if (original.count() + mutant.count() > 0) {
                found.add(new Candidates(chunk, original, mutant));
                original = new Picks();
                mutant = new Picks();
            }
        }
        return () -> found.forEach(this::keep);
    }

    private void keep(Candidates candidates) {
        Chunk chunk = candidates.chunk();
        for (int i = 0; i < candidates.original().count(); i++) {
            int start = candidates.original().start(i);
            long hash = candidates.original().keys()[i];
            boolean intact = chunk.mutant() != null && sketch.hashAt(chunk.mutant(), start) == hash;
            sketch.keep(hash, (chunk.run() << Integer.SIZE) | ((long) start << 1) | (intact ? 1 : 0));
        }
        for (int i = 0; i < candidates.mutant().count(); i++) {
            mutantSketch.keep(candidates.mutant().keys()[i], 0);
        }
    }

    @Override
    public MethodStats finish() {
        sketch.prune();
        mutantSketch.prune();
        sketch.forEach(this::count);
        return new MethodStats(
                name, total, OptionalLong.of(sketch.distinct()), total == 0 ? Double.NaN : K, distances, survivors);
    }

    private void count(long hash, long place) {
        if (total++ > 0 && place >>> Integer.SIZE == previousPlace >>> Integer.SIZE) {
            distances.add((place >>> 1) - (previousPlace >>> 1));
        }
        previousPlace = place;
        if ((place & 1) == 1 && mutantSketch.admits(hash)) {
            survivors++;
        }
    }
}
