package lcpan.graph.internal.tools.verify;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntConsumer;
import lcpan.graph.internal.primitive.PagedLongs;
import org.jspecify.annotations.Nullable;

/**
 * Suggests first steps for the walk of an allele that changes the very start of a reference path. Such a walk has no
 * reference step before it to branch from. It may begin at a segment that is linked to the path's first steps, or at a
 * <em>tip</em>, which is a handle that no link enters. Any thread may ask.
 */
final class FirstSteps {
    private static final int HASHED_LETTERS = 16;

    private final Segments segments;
    private final Links links;
    private final List<ReferencePath> paths;
    private @Nullable Index index;

    /**
     * {@code tips} is sorted. Each long has a hash of the tip's first letters in its high half, and its handle in the
     * low.
     */
    @SuppressWarnings("ArrayRecordComponent")
    private record Index(BitSet referenceSegments, long[] tips) {}

    FirstSteps(Graph graph, List<ReferencePath> paths) {
        this.segments = graph.segments();
        this.links = graph.links();
        this.paths = paths;
    }

    void forEach(Haplotype haplotype, IntConsumer candidates) {
        Index known = index();
        forEachTip(haplotype, known.tips(), candidates);
        forEachNeighbour(haplotype, known.referenceSegments(), candidates);
    }

    private static void forEachTip(Haplotype haplotype, long[] tips, IntConsumer candidates) {
        long start = haplotype.path().start();
        int hash = 0;
        for (long at = start; at < Math.min(start + HASHED_LETTERS, haplotype.limit()); at++) {
            hash = extend(hash, haplotype.letter(at));
            int found = Arrays.binarySearch(tips, (long) hash << 32);
            for (int i = found < 0 ? ~found : found; i < tips.length && tips[i] >> 32 == hash; i++) {
                candidates.accept((int) tips[i]);
            }
        }
    }

    private void forEachNeighbour(Haplotype haplotype, BitSet referenceSegments, IntConsumer candidates) {
        ReferencePath path = haplotype.path();
        PagedLongs pending = new PagedLongs();
        int lastStep = Math.min(path.stepAt(haplotype.end()) + 1, path.stepCount() - 1);
        for (int step = 0; step <= lastStep; step++) {
            pending.add(Segments.segment(path.handle(step)));
        }
        Set<Integer> seen = new HashSet<>();
        while (pending.size() > 0) {
            int forward = Segments.handle((int) pending.removeLast(), false);
            for (int handle : new int[] {forward, Segments.flipped(forward)}) {
                candidates.accept(handle);
                for (int slot = links.first(handle); slot < links.end(handle); slot++) {
                    int neighbour = Segments.segment(links.target(slot));
                    if (!referenceSegments.get(neighbour) && seen.add(neighbour)) {
                        pending.add(neighbour);
                    }
                }
            }
        }
    }

    /** The index is made on demand, since few graphs need it. */
    private synchronized Index index() {
        if (index == null) {
            index = new Index(referenceSegments(), tips());
        }
        return index;
    }

    private BitSet referenceSegments() {
        BitSet found = new BitSet();
        for (ReferencePath path : paths) {
            for (int step = 0; step < path.stepCount(); step++) {
                found.set(Segments.segment(path.handle(step)));
            }
        }
        return found;
    }

    private long[] tips() {
        PagedLongs tips = new PagedLongs();
        for (int handle = 0; handle < segments.handleCount(); handle++) {
            int back = Segments.flipped(handle);
            if (links.first(back) == links.end(back) && segments.isDefined(handle)) {
                OrientedRange bases = segments.bases(handle);
                int hash = 0;
                for (int i = 0; i < Math.min(bases.length(), HASHED_LETTERS); i++) {
                    hash = extend(hash, bases.letter(i));
                }
                tips.add(((long) hash << 32) | handle);
            }
        }
        return tips.toSortedArray();
    }

    private static int extend(int hash, char letter) {
        return 31 * hash + letter;
    }
}
