package lcpan.graph.internal.genotyping.evidence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import lcpan.core.internal.io.text.ByteList;
import lcpan.graph.internal.format.gaf.Differences;
import lcpan.graph.internal.genotyping.index.Sites;
import lcpan.graph.internal.genotyping.index.Tangles;
import lcpan.graph.internal.primitive.DnaRange;

/** Spells the parts of reads that lie in tangles, and hands them to the {@link ExcerptStore}. */
public final class Excerpts {
    /** The lengths of the words by which haplotypes are compared with reads, ascending. */
    public static final List<Integer> KMER_LENGTHS = List.of(47, 95);

    static final int SHORTEST_KMER = KMER_LENGTHS.get(0);

    /** An alignment this long spans most repeats, so its walk can be trusted and its bases are not kept. */
    private static final int LONG_READ = 1000;

    /** The bases of a read in one tangle, and the range of the reference that they are aligned to. */
    @SuppressWarnings("ArrayRecordComponent") // Only BY_PLACE compares excerpts.
    private record Excerpt(int tangle, int start, int end, byte[] bases) {}

    private static final Comparator<Excerpt> BY_PLACE = Comparator.comparingInt(Excerpt::tangle)
            .thenComparingInt(Excerpt::start)
            .thenComparingInt(Excerpt::end)
            .thenComparing(Excerpt::bases, Arrays::compare);

    private final ExcerptStore store;
    private final Differences differences;
    private final List<Excerpt> ofRead = new ArrayList<>();
    private final ByteList walk = new ByteList();
    private final ByteList read = new ByteList();

    Excerpts(Evidence evidence, Differences differences) {
        this.store = evidence.excerpts();
        this.differences = differences;
    }

    static boolean isLong(Differences differences) {
        return differences.pathEnd() - differences.pathStart() >= LONG_READ;
    }

    void keep(Stretch stretch) {
        Tangles tangles = stretch.region().tangles();
        int start = stretch.firstPosition();
        int end = stretch.endPosition();
        if (isLong(differences) || !tangles.mayTouch(start, end)) {
            return;
        }
        for (int tangle = tangles.firstEndingAfter(start);
                tangle < tangles.count() && tangles.start(tangle) <= end;
                tangle++) {
            int from = Math.max(stretch.from(), stretch.offsetOf(tangles.start(tangle)));
            int to = Math.min(stretch.to(), stretch.offsetOf(tangles.end(tangle)));
            if (from < to) {
                spellWalk(stretch, from, to);
                ofRead.add(new Excerpt(
                        store.numberOf(stretch.region(), tangle),
                        Math.max(start, tangles.start(tangle)),
                        Math.min(end, tangles.end(tangle)),
                        spellRead(from, to)));
            }
        }
    }

    private void spellWalk(Stretch stretch, int from, int to) {
        Sites sites = stretch.region().sites();
        walk.clear();
        walk.reserve(to - from);
        for (int passed = 0; from + walk.size() < to; passed++) {
            boolean isLast = passed == stretch.takenCount();
            int shift = stretch.shiftAfter(passed);
            int editOffset = isLast ? to : stretch.takenStart(passed) + shift;
            for (int offset = from + walk.size(); offset < Math.min(to, editOffset); offset++) {
                walk.putByte(sites.reference().code(offset - shift));
            }
            int editEnd = isLast ? to : Math.min(to, stretch.takenEnd(passed) + stretch.shiftAfter(passed + 1));
            if (from + walk.size() < editEnd) {
                DnaRange sequence = sites.sequence(stretch.taken(passed));
                for (int offset = from + walk.size(); offset < editEnd; offset++) {
                    walk.putByte(sequence.dna().code(sequence.from() + offset - editOffset));
                }
            }
        }
    }

    /** Applies the differences to the walk. Clipped bases count too, since a clip often hides an allele's junction. */
    private byte[] spellRead(int from, int to) {
        read.clear();
        int copied = from;
        for (int i = differences.firstEndingAfter(from - 1);
                i < differences.count() && differences.start(i) <= to;
                i++) {
            if (differences.start(i) >= from && differences.end(i) <= to) {
                read.append(walk.bytes(), copied - from, differences.start(i) - from)
                        .reserve(differences.readBases(i));
                for (int base = 0; base < differences.readBases(i); base++) {
                    read.putByte(differences.base(i, base));
                }
                copied = differences.end(i);
            }
        }
        return read.append(walk.bytes(), copied - from, to - from).toArray();
    }

    /** Stores the current read's excerpts. Where mates overlap, the second keeps only the k-mers that are new. */
    void endRead() {
        if (ofRead.isEmpty()) {
            return;
        }
        ofRead.sort(BY_PLACE);
        int tangle = -1;
        int covered = 0;
        for (Excerpt excerpt : ofRead) {
            covered = excerpt.tangle() == tangle ? covered : 0;
            tangle = excerpt.tangle();
            int overlap = Math.min(covered, excerpt.end()) - excerpt.start();
            store.add(tangle, excerpt.bases(), Math.max(0, overlap - SHORTEST_KMER + 1));
            covered = Math.max(covered, excerpt.end());
        }
        ofRead.clear();
    }
}
